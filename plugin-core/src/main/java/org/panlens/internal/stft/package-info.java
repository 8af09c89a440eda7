/** Frames: their sizes and windows, and the way from samples to spectra and back. */
@NullMarked
package org.panlens.internal.stft;

import org.jspecify.annotations.NullMarked;
