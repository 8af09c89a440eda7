package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import org.panlens.param.Settings;

/** The playing of one file. No method blocks. */
public interface Transport {

  /** A stretch of the file, in seconds. */
  record Loop(double from, double to) {}

  /** The file's name. */
  String title();

  double seconds();

  /** The place being heard, in seconds. */
  double position();

  boolean playing();

  void setPlaying(boolean playing);

  void seek(double seconds);

  /** The stretch that repeats, unless the whole file does. */
  Optional<Loop> loop();

  void setLoop(Optional<Loop> loop);

  /** The file's loudness from start to end, as heights from 0 to 1. */
  float[] overview();

  /** A file to export to, beside the one being played. */
  Path suggestedExport();

  /**
   * Starts to write the whole file with the present settings.
   *
   * @throws PanlensException if it cannot start
   */
  void export(Path file, ExportChoice choice);

  /** The settings of the last export, unless that failed. */
  Optional<Settings> exported();
}
