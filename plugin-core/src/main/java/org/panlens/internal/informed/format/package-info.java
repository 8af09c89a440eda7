/** The side file's container: a header and a run of blocks, each with a checksum. */
@NullMarked
package org.panlens.internal.informed.format;

import org.jspecify.annotations.NullMarked;
