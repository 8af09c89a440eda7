/** Side files, which tell the Informed method what stems a mix was made of. */
@NullMarked
package org.panlens.side;

import org.jspecify.annotations.NullMarked;
