/** What it costs to start engines. */
@NullMarked
package org.panlens.bench.start;

import org.jspecify.annotations.NullMarked;
