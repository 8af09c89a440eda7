/** Draws the display into a PNG file, with no X server and no OpenGL. */
@NullMarked
package org.panlens.ui.picture;

import org.jspecify.annotations.NullMarked;
