/** Measures the four stems on real songs. */
@NullMarked
package org.panlens.bench.stems;

import org.jspecify.annotations.NullMarked;
