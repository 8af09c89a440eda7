/** Runs a file through the processor. */
@NullMarked
package org.panlens.cli.render;

import org.jspecify.annotations.NullMarked;
