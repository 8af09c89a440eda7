/** How a kernel for the Vector API takes over from its plain twin. */
@NullMarked
package org.panlens.internal.simd;

import org.jspecify.annotations.NullMarked;
