/** Presets: their text format, and the factory's and the user's collections. */
@NullMarked
package org.panlens.preset;

import org.jspecify.annotations.NullMarked;
