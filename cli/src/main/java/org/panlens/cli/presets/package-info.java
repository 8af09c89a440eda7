/** Lists and prints presets. */
@NullMarked
package org.panlens.cli.presets;

import org.jspecify.annotations.NullMarked;
