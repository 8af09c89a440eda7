/** {@code panlens pack} and {@code panlens unpack}: a mix that carries its stems. */
@NullMarked
package org.panlens.cli.pack;

import org.jspecify.annotations.NullMarked;
