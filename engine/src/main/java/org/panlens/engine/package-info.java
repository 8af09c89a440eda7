/** The process that does a plugin instance's signal processing. */
@NullMarked
package org.panlens.engine;

import org.jspecify.annotations.NullMarked;
