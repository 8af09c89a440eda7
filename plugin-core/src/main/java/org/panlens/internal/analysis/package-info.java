/** Measures a stereo mix for display: where its energy lies, and where its sources are. */
@NullMarked
package org.panlens.internal.analysis;

import org.jspecify.annotations.NullMarked;
