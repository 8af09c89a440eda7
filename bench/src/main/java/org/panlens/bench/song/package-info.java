/** What the benchmarks on real songs share: audio in memory, a temporary folder and tables. */
@NullMarked
package org.panlens.bench.song;

import org.jspecify.annotations.NullMarked;
