package org.panlens.engine;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The real engine, which answers the file "ask" with the bytes its audio thread has allocated. */
final class MeasuredEngineMain {
  private MeasuredEngineMain() {}

  /** For the test. */
  static long allocated(Path folder) throws IOException {
    Path ask = Files.createFile(folder.resolve("ask"));
    TestHost.await("the count", () -> !Files.exists(ask));
    return Long.parseLong(Files.readString(folder.resolve("bytes")));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Thread audio = new Thread(() -> EngineMain.main(args));
    audio.start();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Path folder = Path.of(System.getenv("XDG_STATE_HOME"));
    for (; audio.isAlive(); Thread.sleep(20)) {
      if (Files.exists(folder.resolve("ask"))) {
        long bytes = threads.getThreadAllocatedBytes(audio.getId());
        Files.writeString(folder.resolve("bytes"), Long.toString(bytes));
        Files.delete(folder.resolve("ask"));
      }
    }
  }
}
