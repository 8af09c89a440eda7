package org.panlens.cli.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioWriter;
import org.panlens.cli.files.Batch;
import org.panlens.internal.informed.signal.StereoSink;

/** The files that {@code unpack} writes. None appears before all are complete. */
final class StemFiles implements AutoCloseable {
  private final List<AudioWriter> writers = new ArrayList<>();

  /** The folders made for them, the innermost first. */
  private final List<Path> made = new ArrayList<>();

  /** Makes the folder if need be, and starts the files. */
  void start(Path folder, List<Path> files, AudioFormat format) {
    for (Path at = folder.toAbsolutePath();
        at != null && Files.notExists(at);
        at = at.getParent()) {
      made.add(at);
    }
    Batch.makeFolder(folder);
    files.forEach(file -> writers.add(AudioWriter.create(file, format)));
  }

  List<StereoSink> sinks() {
    return writers.stream().map(AudioFiles::sink).toList();
  }

  void commit() {
    AudioWriter.commit(writers);
    made.clear();
  }

  @Override
  public void close() {
    writers.forEach(AudioWriter::close);
    try {
      for (Path folder : made) {
        Files.deleteIfExists(folder);
      }
    } catch (IOException ignored) {
      // Something else is in there by now, so the folder stays.
    }
  }
}
