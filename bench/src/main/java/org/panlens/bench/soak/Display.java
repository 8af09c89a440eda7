package org.panlens.bench.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import org.panlens.PanlensException;

/** An X server of the benchmark's own, for the editor to draw on. */
final class Display implements AutoCloseable {
  private final Process server;
  private final String name;

  Display() throws IOException {
    // A server that resets when its first client leaves would refuse the next for a moment.
    server =
        new ProcessBuilder(
                "Xvfb -displayfd 1 -noreset -nolisten tcp -screen 0 1280x800x24".split(" ", -1))
            .redirectError(Redirect.DISCARD)
            .start();
    String number = server.inputReader(UTF_8).readLine();
    if (number == null) {
      throw new PanlensException("Xvfb did not start");
    }
    name = ":" + number;
  }

  String name() {
    return name;
  }

  @Override
  public void close() {
    server.destroy();
  }
}
