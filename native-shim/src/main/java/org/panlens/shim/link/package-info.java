/** The JNA binding of the shim's link functions. */
@NullMarked
package org.panlens.shim.link;

import org.jspecify.annotations.NullMarked;
