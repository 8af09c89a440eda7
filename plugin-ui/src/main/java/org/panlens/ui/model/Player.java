package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What plays files, where the editor runs outside a host. No method blocks. */
public interface Player {
  /** That of the file that is open, if one is. */
  Optional<Transport> transport();

  /** Starts to load a file. It takes the other's place once it is in, under the same settings. */
  void open(Path file);

  /** How loading and exporting are going, and what is wrong with the file or the sound device. */
  List<Message> messages();
}
