/** What commands show a person while they work. */
@NullMarked
package org.panlens.cli.terminal;

import org.jspecify.annotations.NullMarked;
