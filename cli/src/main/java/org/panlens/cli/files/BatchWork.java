package org.panlens.cli.files;

import java.nio.file.Path;
import java.util.List;
import org.panlens.audio.ReadOptions;

/** What a command does with each file of a {@link Batch}. A result is a file or a folder. */
public interface BatchWork {
  /** The work on one file, or on tracks that run into each other. One thread does it. */
  interface Tracks {
    /** Writes the result of a track, counted from 0. They come in order, but some may not. */
    void run(int track, Path result, Reporter reporter);
  }

  ReadOptions readOptions();

  /** What the result's name has in place of the input's dot and extension. */
  String ending(Path input);

  /** The files of a result, and folders that it fills. It is whole if they all exist. */
  List<Path> files(Path result);

  /** The files that an earlier run, with any options, may have written as this result. */
  List<Path> earlierFiles(Path result);

  /** Called on several threads at once. */
  Tracks start(List<Path> tracks);
}
