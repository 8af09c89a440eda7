package org.panlens.audio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.panlens.audio.ffmpeg.Original;
import org.panlens.audio.layout.Fault;
import org.panlens.audio.tags.Tags;

/** Gives all the sound of a file, or says that it did not. */
interface Decoder extends AutoCloseable {
  /** The file stops decoding. */
  final class Damage extends IOException {
    Damage(String reason) {
      super(reason);
    }
  }

  AudioFormat format();

  /** Good enough for a progress bar. */
  default long roughFrames() {
    return format().frames();
  }

  /** Of a lossy file; otherwise 0. */
  default int kilobits() throws IOException {
    return 0;
  }

  Tags tags() throws IOException;

  default Optional<Broadcast> broadcast() {
    return Optional.empty();
  }

  /** The file, if ffmpeg reads it. */
  default Optional<Original> original() {
    return Optional.empty();
  }

  /** Fills the start of an array with interleaved samples. No frames means the end. */
  int read(float[] samples, int frames) throws IOException;

  /** Some are known only at the end. */
  List<Fault> faults();

  @Override
  void close() throws IOException;
}
