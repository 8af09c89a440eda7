/**
 * What a file holds besides its sound. A tag goes as it is into a file that takes its form, and
 * through {@link org.panlens.audio.tags.TagFields} into any other. jaudiotagger reads and writes
 * the forms of ID3, MP4 and ASF.
 */
@NullMarked
package org.panlens.audio.tags;

import org.jspecify.annotations.NullMarked;
