/** The last stage: from the change in each frame back to samples, and the output faders. */
@NullMarked
package org.panlens.internal.synthesis;

import org.jspecify.annotations.NullMarked;
