/** Gets the JVM ready for the audio thread. */
@NullMarked
package org.panlens.internal.warmup;

import org.jspecify.annotations.NullMarked;
