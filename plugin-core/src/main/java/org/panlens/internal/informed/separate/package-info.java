/** Separation of one frame of the mix, for the plugin and for unpacking alike. */
@NullMarked
package org.panlens.internal.informed.separate;

import org.jspecify.annotations.NullMarked;
