package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;

/** The player of a file, where the editor runs outside a host. No method blocks. */
public interface Transport {

  /** The file's name. */
  String title();

  double seconds();

  /** The place being heard, in seconds. */
  double position();

  boolean playing();

  void setPlaying(boolean playing);

  void seek(double seconds);

  /** The file's loudness from start to end, as heights from 0 to 1. */
  float[] overview();

  /** A file to export to, beside the one being played. */
  Path suggestedExport();

  /**
   * Starts to write the whole file with the present settings.
   *
   * @throws PanlensException if it cannot start
   */
  void export(Path file);

  /** How the export is going, and what is wrong with the sound device. */
  List<Message> messages();
}
