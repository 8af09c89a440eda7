/** What the editor knows and can do, with no pixels in it. */
@NullMarked
package org.panlens.ui.model;

import org.jspecify.annotations.NullMarked;
