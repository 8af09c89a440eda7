/**
 * The Focus method: a small network chooses a real 2x2 filter for each band of each frame.
 *
 * <p>{@link org.panlens.internal.focus.MixStatistics} listens to the mix, {@link
 * org.panlens.internal.focus.FocusFeatures} describes it as seen from one zone, a perceptron maps
 * that to outputs, and {@link org.panlens.internal.focus.BandFilter} makes the filter of them. A
 * <em>row</em> is an array with one value a band. Loops over rows are short on purpose: C2
 * vectorises only small loop bodies.
 */
@NullMarked
package org.panlens.internal.focus;

import org.jspecify.annotations.NullMarked;
