/**
 * The Informed method: stems recovered from a mix with the help of data that its producer sends.
 */
@NullMarked
package org.panlens.internal.informed;

import org.jspecify.annotations.NullMarked;
