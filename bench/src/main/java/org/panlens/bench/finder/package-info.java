/** How many sources the source finder finds, and how many of its marks are false. */
@NullMarked
package org.panlens.bench.finder;

import org.jspecify.annotations.NullMarked;
