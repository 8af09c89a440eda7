/** Trains the weights of the Focus method on generated audio. */
@NullMarked
package org.panlens.bench.train;

import org.jspecify.annotations.NullMarked;
