/** JMH benchmarks of one frame. */
@NullMarked
package org.panlens.bench.frame;

import org.jspecify.annotations.NullMarked;
