/** Scores the voice cue on real records. */
@NullMarked
package org.panlens.bench.voice;

import org.jspecify.annotations.NullMarked;
