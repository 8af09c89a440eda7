/** {@code scripts/bench editor}: the editor in the real plugin, on software rendering. */
@NullMarked
package org.panlens.bench.editor;

import org.jspecify.annotations.NullMarked;
