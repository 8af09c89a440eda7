/** The window, OpenGL and X11. Nothing else in the editor knows of them. */
@NullMarked
package org.panlens.ui.window;

import org.jspecify.annotations.NullMarked;
