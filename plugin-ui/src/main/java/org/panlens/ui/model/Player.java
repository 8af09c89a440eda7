package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;

/** What plays files, where the editor runs outside a host. No method blocks. */
public interface Player {
  /** The preset that the first settings came from, if any. */
  Optional<Preset> preset();

  /** Whether a file is audio or video, by its name. */
  boolean isMedia(Path file);

  /** That of the file that is open, if one is. */
  Optional<Transport> transport();

  /** Starts to load a file. It takes the other's place once it is in, under the same settings. */
  void open(Path file);

  /**
   * Plays the file that was being loaded, once it is in. If it cannot be read, the last plays on.
   */
  void poll();

  /**
   * Starts to write the whole of the open file with the present settings.
   *
   * @throws PanlensException if it cannot start
   */
  void export(Path target, ExportChoice choice);

  /** The settings of the open file's last export, unless that failed. */
  Optional<Settings> exported();

  /** How loading and exporting are going, and what is wrong with the file or the sound device. */
  List<Message> messages();
}
