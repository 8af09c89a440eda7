/** Which operating system this is, and where it keeps a user's files. */
@NullMarked
package org.panlens.internal.system;

import org.jspecify.annotations.NullMarked;
