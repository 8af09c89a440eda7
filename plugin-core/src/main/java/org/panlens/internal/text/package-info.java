/** Text as people type and save it. */
@NullMarked
package org.panlens.internal.text;

import org.jspecify.annotations.NullMarked;
