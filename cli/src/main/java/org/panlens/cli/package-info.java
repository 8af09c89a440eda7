/** The {@code panlens} command. */
@NullMarked
package org.panlens.cli;

import org.jspecify.annotations.NullMarked;
