/** How each element looks. Nothing here changes the model. */
@NullMarked
package org.panlens.ui.paint;

import org.jspecify.annotations.NullMarked;
