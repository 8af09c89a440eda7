/** The things on screen and how they answer the pointer. None of them draws. */
@NullMarked
package org.panlens.ui.control;

import org.jspecify.annotations.NullMarked;
