/**
 * The parameters: their ids, ranges and text, each declared once in {@link
 * org.panlens.param.Parameters}.
 */
@NullMarked
package org.panlens.param;

import org.jspecify.annotations.NullMarked;
