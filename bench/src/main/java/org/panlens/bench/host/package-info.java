/** The built plugin in the small CLAP host. */
@NullMarked
package org.panlens.bench.host;

import org.jspecify.annotations.NullMarked;
