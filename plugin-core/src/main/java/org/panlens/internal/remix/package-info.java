/** Gain, move, solo and mute: from the zones' parts to the change in one frame. */
@NullMarked
package org.panlens.internal.remix;

import org.jspecify.annotations.NullMarked;
