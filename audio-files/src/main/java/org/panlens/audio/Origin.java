package org.panlens.audio;

import java.io.IOException;
import java.util.Optional;
import org.panlens.audio.ffmpeg.Codec;
import org.panlens.audio.ffmpeg.Original;
import org.panlens.audio.tags.Tags;

/** What an output takes over from the input that it is made of. */
record Origin(
    Tags tags, Optional<Broadcast> broadcast, Optional<Codec> codec, Optional<Original> original) {
  static final Origin NONE =
      new Origin(Tags.NONE, Optional.empty(), Optional.empty(), Optional.empty());

  static Origin of(Decoder decoder) throws IOException {
    Optional<Codec> codec =
        decoder
            .original()
            .flatMap(original -> Codec.of(original.sound()))
            .or(() -> Target.codecOf(decoder.format().encoding()));
    return new Origin(decoder.tags(), decoder.broadcast(), codec, decoder.original());
  }
}
