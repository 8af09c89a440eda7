/** From a mix and its side data to stems. */
@NullMarked
package org.panlens.internal.informed.unpack;

import org.jspecify.annotations.NullMarked;
