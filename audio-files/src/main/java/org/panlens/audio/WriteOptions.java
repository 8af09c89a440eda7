package org.panlens.audio;

import org.jspecify.annotations.Nullable;

/**
 * What the user asks of an output, beyond its name.
 *
 * @param kind in place of the one that the name's extension gives
 * @param depth in place of the input's sample format. It makes an M4A file or a video lossless.
 * @param dither whether integers get triangular dither before they are rounded
 * @param kilobits of a lossy file; 0 for about the input's
 * @param noClip whether the whole file is lowered just enough not to clip
 */
public record WriteOptions(
    @Nullable Container kind,
    @Nullable Encoding depth,
    boolean dither,
    int kilobits,
    boolean noClip) {
  public static final WriteOptions DEFAULT = new WriteOptions(null, null, false, 0, false);
}
