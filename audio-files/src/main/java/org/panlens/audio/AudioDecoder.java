package org.panlens.audio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.panlens.audio.ffmpeg.RemuxSource;
import org.panlens.audio.layout.FileFault;
import org.panlens.audio.tags.Tags;

/** Gives all the sound of a file, or says that it did not. */
interface AudioDecoder extends AutoCloseable {
  /** The file is too damaged to decode any further. */
  final class DamageException extends IOException {
    DamageException(String reason) {
      super(reason);
    }
  }

  AudioFormat format();

  /** An estimate of the length, for a progress bar. */
  default long roughFrames() {
    return format().frames();
  }

  /** The bit rate in kbit/s if the file is lossy; otherwise 0. */
  default int kilobits() throws IOException {
    return 0;
  }

  Tags tags() throws IOException;

  default Optional<BroadcastChunk> broadcast() {
    return Optional.empty();
  }

  /** The file, if ffmpeg reads it. */
  default Optional<RemuxSource> original() {
    return Optional.empty();
  }

  /** Fills the start of an array with interleaved samples. No frames means the end. */
  int read(float[] samples, int frames) throws IOException;

  /** What is wrong with the file. Some faults show only once all has been read. */
  List<FileFault> faults();

  @Override
  void close() throws IOException;
}
