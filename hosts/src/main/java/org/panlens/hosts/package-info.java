/** Drives the small CLAP host, for the tests, the benchmarks and the demo. */
@NullMarked
package org.panlens.hosts;

import org.jspecify.annotations.NullMarked;
