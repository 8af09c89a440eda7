package org.panlens.bench.soak;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.panlens.bench.command.Tool;

/** The machine's cores, as far as they delay a thread that is due to wake. */
final class Cores {
  private static final int STEAL_COLUMN = 8;
  private static final double TICKS_A_SECOND = 100;

  private Cores() {}

  /**
   * Gives each core a busy thread that yields to all other work, until this program ends. A virtual
   * core that goes idle is handed back to the hypervisor, and can take milliseconds to return.
   */
  static void keepAwake() {
    for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
      Thread spinner = new Thread(Cores::spin, "awake");
      spinner.setDaemon(true);
      spinner.start();
    }
  }

  /** For how long, since the machine started, a hypervisor has kept cores that had work waiting. */
  static double stolenSeconds() throws IOException {
    String[] ticks = Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1);
    return Long.parseLong(ticks[STEAL_COLUMN]) / TICKS_A_SECOND;
  }

  private static void spin() {
    try {
      Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
      Tool.run(List.of("chrt", "--idle", "--pid", "0", String.valueOf(thread)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (!Thread.interrupted()) {
      // No Thread.onSpinWait(): a hypervisor takes that as a cue to run something else.
    }
  }
}
