/** Shell completion and the manual page, both from picocli's model of the commands. */
@NullMarked
package org.panlens.cli.help;

import org.jspecify.annotations.NullMarked;
