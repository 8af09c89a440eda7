/** What can be drawn, apart from what draws it. Lengths are logical pixels, colours are ARGB. */
@NullMarked
package org.panlens.ui.draw;

import org.jspecify.annotations.NullMarked;
