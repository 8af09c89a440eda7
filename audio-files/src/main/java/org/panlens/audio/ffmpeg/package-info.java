/** The user's ffmpeg and ffprobe, as child processes, for what libsndfile lacks. */
@NullMarked
package org.panlens.audio.ffmpeg;

import org.jspecify.annotations.NullMarked;
