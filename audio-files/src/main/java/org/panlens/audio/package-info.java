/** Audio files and videos, streamed through libsndfile, or through ffmpeg where that lacks them. */
@NullMarked
package org.panlens.audio;

import org.jspecify.annotations.NullMarked;
