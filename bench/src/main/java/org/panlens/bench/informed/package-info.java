/** The figures of docs/notes/separation.md: quality, robustness, speed and memory. */
@NullMarked
package org.panlens.bench.informed;

import org.jspecify.annotations.NullMarked;
