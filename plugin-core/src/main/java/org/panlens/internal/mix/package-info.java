/** The fourth stage: gain, move, solo and mute, from the zones' parts to the change in a frame. */
@NullMarked
package org.panlens.internal.mix;

import org.jspecify.annotations.NullMarked;
