/** The plugin under a clock-paced host, for minutes on end. */
@NullMarked
package org.panlens.bench.soak;

import org.jspecify.annotations.NullMarked;
