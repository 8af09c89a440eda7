/** What the editor sees of a running plugin, and the Java side of the C shim. */
@NullMarked
package org.panlens.shim;

import org.jspecify.annotations.NullMarked;
