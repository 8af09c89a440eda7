/** Arithmetic over whole arrays, in loops that the JIT compiler vectorises. */
@NullMarked
package org.panlens.internal.math;

import org.jspecify.annotations.NullMarked;
