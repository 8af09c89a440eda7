/** {@code panlens analyze}: the sources of a file, and its picture. */
@NullMarked
package org.panlens.cli.analyze;

import org.jspecify.annotations.NullMarked;
