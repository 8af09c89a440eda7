package org.panlens.bench.command;

import java.io.IOException;
import java.util.List;
import org.panlens.PanlensException;

/** Runs other programs. */
public final class Tool {
  private Tool() {}

  /** Returns the command's standard output. Its first word is also its Debian package. */
  public static byte[] run(List<String> command) {
    String name = command.get(0);
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      process.getOutputStream().close();
      byte[] output = process.getInputStream().readAllBytes();
      if (process.waitFor() != 0) {
        throw new PanlensException(String.join(" ", command) + " failed");
      }
      return output;
    } catch (IOException e) {
      throw new PanlensException("cannot run " + name + ": install the Debian package " + name);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PanlensException("interrupted while " + name + " ran");
    }
  }
}
