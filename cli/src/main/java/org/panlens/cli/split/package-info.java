/** {@code panlens split}: the parts of a mix, each as a file. */
@NullMarked
package org.panlens.cli.split;

import org.jspecify.annotations.NullMarked;
