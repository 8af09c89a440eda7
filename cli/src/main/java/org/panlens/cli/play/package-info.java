/** {@code panlens play}: the editor outside a host, on a looping file. */
@NullMarked
package org.panlens.cli.play;

import org.jspecify.annotations.NullMarked;
