/** Matrix products for the networks, with the same bits on every processor. */
@NullMarked
package org.panlens.internal.matrix;

import org.jspecify.annotations.NullMarked;
