/** How soon processed sound comes after an activation, and after the engine is killed. */
@NullMarked
package org.panlens.bench.recovery;

import org.jspecify.annotations.NullMarked;
