/** Writes the shim's C tables from the Java declarations, during the build. */
@NullMarked
package org.panlens.shim.tables;

import org.jspecify.annotations.NullMarked;
