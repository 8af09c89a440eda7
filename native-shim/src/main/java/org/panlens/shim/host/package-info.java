/** Drives the small CLAP host, for the tests, the benchmarks and the demo. */
@NullMarked
package org.panlens.shim.host;

import org.jspecify.annotations.NullMarked;
