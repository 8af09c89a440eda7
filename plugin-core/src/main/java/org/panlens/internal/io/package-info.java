/** Files that are written whole or not at all, and errors that name their cause. */
@NullMarked
package org.panlens.internal.io;

import org.jspecify.annotations.NullMarked;
