/** The editor. {@link org.panlens.ui.Editor} joins the model, the controls and the window. */
@NullMarked
package org.panlens.ui;

import org.jspecify.annotations.NullMarked;
