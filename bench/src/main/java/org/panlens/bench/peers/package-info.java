/** Times {@code panlens render} beside other tools. */
@NullMarked
package org.panlens.bench.peers;

import org.jspecify.annotations.NullMarked;
