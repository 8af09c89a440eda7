/** Turns the analysis of what is heard into images and curves, and draws them on axes. */
@NullMarked
package org.panlens.ui.display;

import org.jspecify.annotations.NullMarked;
