/** A file's loudness and true peak, and a limiter for that peak. */
@NullMarked
package org.panlens.cli.loudness;

import org.jspecify.annotations.NullMarked;
