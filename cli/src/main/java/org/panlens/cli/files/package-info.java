/** What the commands that read and write files share: their options, and work on whole folders. */
@NullMarked
package org.panlens.cli.files;

import org.jspecify.annotations.NullMarked;
