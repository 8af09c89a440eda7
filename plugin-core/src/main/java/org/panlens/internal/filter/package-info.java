/** What narrows a zone under any method: frequency limits, phase, level and variance. */
@NullMarked
package org.panlens.internal.filter;

import org.jspecify.annotations.NullMarked;
