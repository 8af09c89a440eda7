/** From stems to a mix and its side data. */
@NullMarked
package org.panlens.internal.informed.pack;

import org.jspecify.annotations.NullMarked;
