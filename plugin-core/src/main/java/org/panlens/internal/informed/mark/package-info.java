/**
 * The hidden channel: bytes carried by the MDCT of a 16-bit mix, through quantisation index
 * modulation.
 */
@NullMarked
package org.panlens.internal.informed.mark;

import org.jspecify.annotations.NullMarked;
