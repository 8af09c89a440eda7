/** What decides which part of a frame lies in a zone. */
@NullMarked
package org.panlens.internal.method;

import org.jspecify.annotations.NullMarked;
