/** What the user does, in terms that owe nothing to a window system. */
@NullMarked
package org.panlens.ui.input;

import org.jspecify.annotations.NullMarked;
