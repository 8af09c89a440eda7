package org.panlens.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

class AnalyzeTest {
  private static final int RATE = 44_100;

  @TempDir Path folder;

  /** Noises that take turns of a second each. */
  private Path mix(double... positions) {
    Random random = new Random(1);
    float[] left = new float[positions.length * RATE];
    float[] right = new float[left.length];
    for (int n = 0; n < left.length; n++) {
      double angle = (positions[n / RATE] + 100) * Math.PI / 400;
      double sample = 0.1 * random.nextGaussian();
      left[n] = (float) (sample * Math.cos(angle));
      right[n] = (float) (sample * Math.sin(angle));
    }
    return new Sound(new AudioFormat(RATE, 2, Encoding.FLOAT, left.length), left, right)
        .write(folder.resolve("mix.wav"));
  }

  private static int blue(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xFF;
  }

  @Test
  void theTableListsTheSourcesFromLeftToRight() {
    Run run = Run.panlens("analyze", mix(35, -60, 35));
    assertThat(run.out().lines().map(line -> line.strip().split(" ", 2)[0]))
        .containsExactly("position", "L60", "R35");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theJsonHasTheStrongestFirst() {
    assertThat(Run.panlens("analyze", mix(35, -60, 35), "--json").out())
        .matches(
            "\\{\"sources\": \\[\\{\"position\": 35.0, \"strength\": 1.0000}, "
                + "\\{\"position\": -60.0, \"strength\": 0.[45]\\d+}], "
                + "\"image\": \"stereo\", \"correlation\": 0.\\d+,"
                + " \"delay\": 0.0000, \"polarity\": \"normal\"}\n");
  }

  @Test
  void aMonoFileIsOneSourceAtTheCentreAndIsCalledMono() {
    Run run =
        Run.panlens(
            "analyze",
            Sound.noise(RATE, 1, Encoding.FLOAT).write(folder.resolve("m.wav")),
            "--json");
    assertThat(run.out()).contains("[{\"position\": 0.0, \"strength\": 1.0000}]", "\"mono\"");
    assertThat(run.err()).contains("is mono");
  }

  @Test
  void theCommandThatItNamesMendsAnInvertedChannel() {
    Sound faulty = Sound.noise(2 * RATE, 2, Encoding.FLOAT);
    for (int n = 0; n < faulty.left.length; n++) {
      faulty.right[n] = -0.5f * faulty.left[n];
    }
    Path in = faulty.write(folder.resolve("faulty.wav"));
    Path out = folder.resolve("mended.wav");
    String advice = Run.panlens("analyze", in).out().replaceFirst("(?s).*render ", "").strip();

    Run.panlens(
        Stream.concat(Stream.of("render", in, out), Stream.of(advice.split(" ", -1))).toArray());

    assertThat(Run.panlens("analyze", out, "--json").out()).contains("\"correlation\": 1.000");
  }

  @Test
  void anEmptyFileHasNoSourcesAndStillAPicture() {
    Path png = folder.resolve("empty.png");
    Run run = Run.panlens("analyze", mix(), "--json", "--picture", png);
    assertThat(run.out()).startsWith("{\"sources\": [], \"image\": \"silent\"");
    assertThat(png).isNotEmptyFile();
  }

  @Test
  void withNoXServerThePictureShowsASourceAFifthOfTheWayAcross() throws Exception {
    Path png = folder.resolve("mix.png");
    ProcessBuilder command =
        new ProcessBuilder(Run.commandFor("analyze", mix(-60), "--picture", png));
    command.environment().remove("DISPLAY");
    assertThat(command.start().waitFor()).isZero();

    BufferedImage image = ImageIO.read(png.toFile());
    int y = image.getHeight() * 3 / 10;
    int[] lit =
        IntStream.range(100, image.getWidth()).filter(x -> blue(image, x, y) > 200).toArray();
    // The outermost grid lines are L100 and R100.
    int[] grid =
        IntStream.range(100, image.getWidth() - 100)
            .filter(x -> blue(image, x, y) > blue(image, 100, y))
            .toArray();
    double middle = IntStream.of(lit).average().orElseThrow();
    assertThat((middle - grid[0]) / (grid[grid.length - 1] - grid[0]))
        .isCloseTo(0.2, within(0.005));
  }

  @Test
  void aFailureIsOneLineAndWritesNothing() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.wav"), "not audio at all");
    Run unreadable = Run.panlens("analyze", text, "--picture", folder.resolve("out.png"));
    assertThat(unreadable.status()).isEqualTo(1);
    assertThat(unreadable.err()).hasLineCount(1).contains("notes.wav");
    assertThat(folder.resolve("out.png")).doesNotExist();

    Path mix = mix(0);
    long size = Files.size(mix);
    assertThat(Run.panlens("analyze", mix, "--picture", mix).status()).isEqualTo(2);
    assertThat(mix).hasSize(size);
  }
}
