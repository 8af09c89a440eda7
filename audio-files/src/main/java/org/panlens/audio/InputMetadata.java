package org.panlens.audio;

import java.io.IOException;
import java.util.Optional;
import org.panlens.audio.ffmpeg.AudioCodec;
import org.panlens.audio.ffmpeg.RemuxSource;
import org.panlens.audio.tags.Tags;

/** What an output takes over from the input that it is made of. */
record InputMetadata(
    Tags tags,
    Optional<BroadcastChunk> broadcast,
    Optional<AudioCodec> codec,
    Optional<RemuxSource> original) {
  static final InputMetadata NONE =
      new InputMetadata(Tags.NONE, Optional.empty(), Optional.empty(), Optional.empty());

  static InputMetadata of(AudioDecoder decoder) throws IOException {
    Optional<AudioCodec> codec =
        decoder
            .original()
            .flatMap(original -> AudioCodec.of(original.sound()))
            .or(() -> OutputFormat.codecOf(decoder.format().encoding()));
    return new InputMetadata(decoder.tags(), decoder.broadcast(), codec, decoder.original());
  }
}
