/** Puts the plugin where hosts look for it, and takes it away again. */
@NullMarked
package org.panlens.cli.install;

import org.jspecify.annotations.NullMarked;
