/**
 * Finds where the sound lies in a file, by walking it. libsndfile stops at the length that a header
 * gives or that it guesses, so it is given one stream at a time, with a true length.
 */
@NullMarked
package org.panlens.audio.layout;

import org.jspecify.annotations.NullMarked;
