/** The inside of a block: a binary arithmetic coder, and the syntax of each layer. */
@NullMarked
package org.panlens.internal.informed.entropy;

import org.jspecify.annotations.NullMarked;
