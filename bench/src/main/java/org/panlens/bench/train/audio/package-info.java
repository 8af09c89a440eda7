/** Makes up the music that Focus learns from, so that its weights owe nothing to a recording. */
@NullMarked
package org.panlens.bench.train.audio;

import org.jspecify.annotations.NullMarked;
