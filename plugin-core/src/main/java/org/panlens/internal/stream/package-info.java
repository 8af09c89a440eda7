/** The time-domain side of the processor: delay, ramps and the timing of controls. */
@NullMarked
package org.panlens.internal.stream;

import org.jspecify.annotations.NullMarked;
