/**
 * What the engine and the editor see of a running plugin, through the shim's own link functions.
 */
@NullMarked
package org.panlens.link;

import org.jspecify.annotations.NullMarked;
