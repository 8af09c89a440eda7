package org.panlens.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A short, seeded run of a Jazzer target. For a long one, pass {@code -Dfuzz.runs=300000} and any
 * {@code -Dfuzz.seed}.
 */
public final class Fuzzing {
  private final Path folder;
  private final Path corpus;

  public Fuzzing(Path folder) throws IOException {
    this.folder = folder;
    corpus = Files.createDirectories(folder.resolve("corpus"));
  }

  /** Adds an input for the mutations to start from. */
  public Fuzzing sample(String name, byte[] bytes) throws IOException {
    Files.write(corpus.resolve(name), bytes);
    return this;
  }

  /** Fails if the target throws or hangs. */
  public void run(Class<?> target, String... options) throws IOException, InterruptedException {
    int runs = Integer.getInteger("fuzz.runs", 1000);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + target.getName(),
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + runs,
                "-timeout=120"));
    command.addAll(List.of(options));
    command.add(corpus.toString());
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = jazzer.waitFor();
    String output = new String(Files.readAllBytes(log), UTF_8);
    assertThat(status).as(output).isZero();
    assertThat(output).contains("Done " + runs + " runs");
  }
}
