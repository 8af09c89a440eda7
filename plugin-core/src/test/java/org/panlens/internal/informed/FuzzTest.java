package org.panlens.internal.informed;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.internal.informed.format.Codec;
import org.panlens.internal.informed.format.SideFileFuzzer;
import org.panlens.internal.informed.mark.MarkFuzzer;

/**
 * A short, seeded run of each Jazzer target. For a long one, pass {@code -Dfuzz.runs=300000} and
 * any {@code -Dfuzz.seed}.
 */
class FuzzTest {
  private static final String INFORMED = FuzzTest.class.getPackageName();

  @TempDir Path folder;

  @Test
  void noSideFileBreaksADecoder() throws Exception {
    for (Codec codec : Codec.values()) {
      Quartet song = codec.hasIndex() ? Quartet.mono(8000, 0.3, 1) : Quartet.stereo(8000, 0.3, 1);
      Files.write(corpus().resolve(codec.name()), song.side(codec));
    }
    fuzz(SideFileFuzzer.class);
  }

  @Test
  void noAudioBreaksTheMarksReader() throws Exception {
    Files.write(corpus().resolve("mark"), Arrays.copyOf(Streams.fixture("embedded.pcm"), 12_288));
    fuzz(MarkFuzzer.class);
  }

  private Path corpus() throws IOException {
    return Files.createDirectories(folder.resolve("corpus"));
  }

  private void fuzz(Class<?> target) throws IOException, InterruptedException {
    int runs = Integer.getInteger("fuzz.runs", 1000);
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + target.getName(),
                "--instrumentation_includes=" + INFORMED + ".**",
                // Tracing every sample of the arithmetic would slow the run and teach it nothing.
                "--instrumentation_excludes="
                    + INFORMED
                    + ".signal.**:"
                    + INFORMED
                    + ".separate.**",
                "--trace=div",
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + runs,
                "-timeout=120",
                corpus().toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = jazzer.waitFor();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(status).as(output).isZero();
    assertThat(output).contains("Done " + runs + " runs");
  }
}
