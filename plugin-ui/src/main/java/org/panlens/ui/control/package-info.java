/** The things on screen: how they look, and how they answer the pointer. */
@NullMarked
package org.panlens.ui.control;

import org.jspecify.annotations.NullMarked;
