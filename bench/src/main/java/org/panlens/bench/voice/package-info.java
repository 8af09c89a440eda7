/** Scores the voice stem on real records. */
@NullMarked
package org.panlens.bench.voice;

import org.jspecify.annotations.NullMarked;
