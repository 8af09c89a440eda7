package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.cli.doctor.Program.Result;

/** Shared machines limit a process's address space with {@code ulimit -v}. */
class MemoryLimitTest {
  /** glibc's own limit of arenas on a machine with 32 cores. */
  private static final String MANY_CORES = "MALLOC_ARENA_MAX=256";

  @TempDir Path home;

  @Test
  void theCommandRunsBothNetworksUnder2Gigabytes() throws IOException {
    Sounds.write(home.resolve("in.wav"), Sounds.noise(Sounds.RATE));
    String render = "\"$0\" render in.wav out.wav --preset isolate-vocal --method focus";
    assertThat(shell("ulimit -v 2000000; " + render)).isEqualTo(new Result(0, ""));
    assertThat(Sounds.read(home.resolve("out.wav"))[0]).hasSize(Sounds.RATE);
  }

  @Test
  void theEngineRunsUnder2Gigabytes() throws IOException {
    assertThat(shell("\"$0\" install; ulimit -v 2000000; \"$0\" doctor").orThrow())
        .endsWith("Panlens works.");
  }

  /** The command waits for its input, and the signal then looks to Java like a crash. */
  @Test
  void aCrashLeavesItsReportInTheTemporaryFolder(@TempDir Path temporary) throws IOException {
    Path folder = Files.createDirectory(home.resolve("songs"));
    shell(
        "mkfifo in; cd songs; TMPDIR='%s' \"$0\" analyze ../in & exec 3>../in; kill -ILL $!; wait"
            .formatted(temporary));
    assertThat(folder).isEmptyDirectory();
    assertThat(temporary).isDirectoryContaining("glob:**/panlens-crash-*.log");
  }

  private Result shell(String script) throws IOException {
    Path command = Product.BUILT.resolve("bin/panlens");
    return Product.built(home).run(MANY_CORES, "sh", "-c", "cd; " + script, command);
  }
}
