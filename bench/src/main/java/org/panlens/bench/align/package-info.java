/** What channels that are out of line cost, and how well they are found and lined up. */
@NullMarked
package org.panlens.bench.align;

import org.jspecify.annotations.NullMarked;
