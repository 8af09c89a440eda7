/** The second stage: splits a frame into stems that add up to it. */
@NullMarked
package org.panlens.internal.stems;

import org.jspecify.annotations.NullMarked;
