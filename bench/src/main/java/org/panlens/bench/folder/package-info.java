/** Measures what {@code panlens render} needs for few files and for many. */
@NullMarked
package org.panlens.bench.folder;

import org.jspecify.annotations.NullMarked;
