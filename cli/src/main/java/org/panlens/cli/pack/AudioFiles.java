package org.panlens.cli.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.files.FileNames;
import org.panlens.cli.terminal.Progress;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.io.FileKinds;

/** Audio files as the codecs' streams, and the checks that keep a command off its own inputs. */
final class AudioFiles {
  private AudioFiles() {}

  /** Opens a file that a later pass may open again, which a pipe would not allow. */
  static AudioReader openRereadable(Path file) {
    if (StandardStreams.namedBy(file)
        || (Files.exists(file) && !FileKinds.isFile(file) && !Files.isDirectory(file))) {
      throw new PanlensException(
          "cannot read " + file + ": it is read more than once, so it must be an ordinary file");
    }
    return AudioReader.open(file);
  }

  static StereoSource source(AudioReader reader) {
    return new Reading(reader, null);
  }

  /** Shows on a terminal how far the reading has come. */
  static StereoSource source(AudioReader reader, String label) {
    AudioFormat format = reader.format();
    return new Reading(reader, new Progress(label, reader.roughFrames(), format.sampleRate()));
  }

  static StereoSink sink(AudioWriter writer) {
    return (left, right, count) -> writer.write(left, right, 0, count);
  }

  /** Refuses an output that is one of the other files, under whatever name. */
  static void refuseIfAmong(Path output, List<Path> others) {
    for (Path other : others) {
      if (FileNames.isSame(output, other)) {
        throw new PanlensException(
            "cannot write "
                + output
                + ": that would replace "
                + other
                + ", which this command also uses");
      }
    }
  }

  private static final class Reading implements StereoSource {
    private final AudioReader reader;
    private final @Nullable Progress progress;
    private long done;

    Reading(AudioReader reader, @Nullable Progress progress) {
      this.reader = reader;
      this.progress = progress;
    }

    @Override
    public int read(float[] left, float[] right, int count) {
      int read = reader.read(left, right, count);
      done += read;
      if (progress != null) {
        progress.update(done);
      }
      return read;
    }

    @Override
    public void close() {
      reader.close();
      if (progress != null) {
        progress.close();
      }
    }
  }
}
