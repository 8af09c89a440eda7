/** The third stage: finds each zone's part of each stem, by the chosen method. */
@NullMarked
package org.panlens.internal.place;

import org.jspecify.annotations.NullMarked;
