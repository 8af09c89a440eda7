/** Streams files through an effect, with its latency taken out and gapless tracks kept gapless. */
@NullMarked
package org.panlens.cli.stream;

import org.jspecify.annotations.NullMarked;
