/** Scores the methods, and Csound's pvsdemix, on multitrack songs. */
@NullMarked
package org.panlens.bench.score;

import org.jspecify.annotations.NullMarked;
