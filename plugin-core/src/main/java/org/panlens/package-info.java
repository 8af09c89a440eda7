/**
 * Panlens as a library. Start at {@link org.panlens.Processor}. Packages under {@code
 * org.panlens.internal} may change in any release.
 */
@NullMarked
package org.panlens;

import org.jspecify.annotations.NullMarked;
