/** The values of the parameters in one frame, and what follows from them for every stage. */
@NullMarked
package org.panlens.internal.control;

import org.jspecify.annotations.NullMarked;
