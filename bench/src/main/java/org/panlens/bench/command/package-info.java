/** What the benchmarks share. */
@NullMarked
package org.panlens.bench.command;

import org.jspecify.annotations.NullMarked;
