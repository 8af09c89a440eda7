/** Audio streams, windows and the MDCT. */
@NullMarked
package org.panlens.internal.informed.signal;

import org.jspecify.annotations.NullMarked;
