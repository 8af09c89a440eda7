/** The Fourier transform of a frame, with the same bits on every processor. */
@NullMarked
package org.panlens.internal.fft;

import org.jspecify.annotations.NullMarked;
