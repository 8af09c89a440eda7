/** Measures what the factory presets do to real songs. */
@NullMarked
package org.panlens.bench.presets;

import org.jspecify.annotations.NullMarked;
