/** The voice cue: a small causal network that finds the singing and speech in a frame. */
@NullMarked
package org.panlens.internal.voice;

import org.jspecify.annotations.NullMarked;
