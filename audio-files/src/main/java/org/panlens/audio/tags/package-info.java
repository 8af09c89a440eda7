/**
 * What a file holds besides its sound. A tag goes as it is into a file that takes its form, and
 * through {@link org.panlens.audio.tags.TagFields} into any other. docs/notes/audio-files.md says
 * which forms jaudiotagger handles, and why not all.
 */
@NullMarked
package org.panlens.audio.tags;

import org.jspecify.annotations.NullMarked;
