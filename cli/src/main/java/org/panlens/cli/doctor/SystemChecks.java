package org.panlens.cli.doctor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.panlens.internal.system.Platform;

/**
 * What Panlens would like from the system. It makes the right sound in a host without any of it.
 */
interface SystemChecks {
  static SystemChecks current() {
    return switch (Platform.CURRENT) {
      case LINUX -> new LinuxChecks();
      case WINDOWS -> new WindowsChecks();
    };
  }

  List<Finding> all() throws IOException;

  /** Why no window could open at all. */
  Optional<Finding> missingScreen();

  /** What to do if the editor cannot draw. */
  String graphicsAdvice();
}
