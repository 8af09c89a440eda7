/** Audio files, streamed through libsndfile. */
@NullMarked
package org.panlens.cli.audio;

import org.jspecify.annotations.NullMarked;
