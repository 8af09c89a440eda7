/**
 * Finds where the sound lies in a file, by walking it. libsndfile stops at the length that a header
 * gives or that it guesses, so it is handed one honest stream at a time.
 */
@NullMarked
package org.panlens.audio.layout;

import org.jspecify.annotations.NullMarked;
