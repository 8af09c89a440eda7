/** Channels that are out of line: how to find that they are, and how to line them up. */
@NullMarked
package org.panlens.internal.align;

import org.jspecify.annotations.NullMarked;
