package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.Tools.sh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/** {@code --during}, {@code --ceiling} and {@code --report}. */
class FinishingTest {
  private static final int RATE = 48_000;
  private static final int FADE = RATE / 50;

  @TempDir Path folder;
  private float[] input;

  @BeforeEach
  void writeTwoSeconds() {
    input = Sound.read(Tools.music(RATE, 2 * RATE).write(folder.resolve("in.wav"))).left;
  }

  @Test
  void theSettingsActInsideTheRangesAndAllElseIsTheInput() {
    render("whole.wav --float --gain -9");
    render("out.wav --float --gain -9 --during 0:01.5-1:00:00,0.75-1 --during 0.5-0.75");
    float[] whole = left("whole.wav");
    float[] out = left("out.wav");

    assertThat(out).hasSameSizeAs(input).startsWith(part(input, 0, RATE / 2));
    assertThat(part(out, RATE / 2 + FADE, RATE - FADE))
        .isEqualTo(part(whole, RATE / 2 + FADE, RATE - FADE));
    assertThat(part(out, RATE, 3 * RATE / 2)).isEqualTo(part(input, RATE, 3 * RATE / 2));
    assertThat(out).endsWith(part(whole, 3 * RATE / 2 + FADE, 2 * RATE));
    for (int middle : new int[] {RATE / 2 + FADE / 2, RATE - FADE / 2}) {
      assertThat(out[middle]).isCloseTo((input[middle] + whole[middle]) / 2, within(1e-6f));
    }
  }

  @Test
  void theCeilingHoldsOutsideTheRangesTooAndTheReportIsFfmpegs() {
    Run run = render("out.wav --set output.gain=12 --during 0-0.5 --ceiling -9dBTP");
    double[] before = byFfmpeg("in.wav");
    double[] after = byFfmpeg("out.wav");

    assertThat(before[1]).isGreaterThan(-8);
    assertThat(after[1]).isBetween(-9.3, -9.0);
    assertThat(run.err()).isEmpty();
    assertThat(numbers(run.out()))
        .containsExactly(new double[] {before[0], before[1], after[0], after[1]}, within(0.21));
  }

  @Test
  void aFileUnderTheCeilingIsUntouched() {
    assertThat(render("out.wav --ceiling 0").out()).startsWith("before: ").contains("\nafter: ");
    assertThat(left("out.wav")).isEqualTo(input);
  }

  @Test
  void theReportIsOfTheFileAsItWasWritten() {
    double[] reported = numbers(render("out.flac --set output.gain=12 --no-clip --report").out());

    assertThat(Arrays.copyOfRange(reported, 2, 4))
        .containsExactly(byFfmpeg("out.flac"), within(0.21));
    assertThat(render("out.opus --set output.gain=12 --ceiling -6 --bitrate 48").err())
        .contains("lossy coding took", "over the ceiling");
  }

  @Test
  void aPipeGetsOnlyAudioAndIsCheckedOnceItsLengthIsKnown() {
    Run piped = Tools.withPanlens(folder, "panlens render in.wav - --report >out.wav");
    double[] levels = numbers(piped.err());

    assertThat(left("out.wav")).isEqualTo(input);
    assertThat(levels).hasSize(4).endsWith(levels[0], levels[1]);
    assertThat(
            Tools.withPanlens(folder, "ff -i in.wav -f wav - | panlens render - p.wav --during 3-4")
                .err())
        .contains("'3-4' starts after the end");
    assertThat(folder.resolve("p.wav")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--during 0-1,1:10-0:45|2|'1:10-0:45' must end after it starts",
        "--during 1-1|2|'1-1' must end",
        "--during 0:75-2:00|2|'0:75-2:00' is no range",
        "--during 1|2|'1' is no range",
        "--during -1-2|2|'-1-2' is no range",
        "--during 0-1,|2|'' is no range",
        "--during 0-NaN|2|'0-NaN' is no range",
        "--during 0-1,0:02-0:03|1|'0:02-0:03' starts after the end",
        "--ceiling 1|2|-40 to 0 dBTP, not '1'",
        "--ceiling NaN|2|not 'NaN'"
      })
  void aBadRangeOrValueIsNamedAndNothingIsWritten(String words, int status, String text) {
    Run run = render("out.wav " + words);

    assertThat(run.err()).contains(text).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(sh(folder, "ls -A")).isEqualTo("in.wav");
  }

  /** The integrated loudness and the true peak. */
  private double[] byFfmpeg(String name) {
    String meter = "ff -v info -i %s -af ebur128=peak=true -f null - 2>&1".formatted(name);
    return numbers(sh(folder, meter + " | grep -E '^ +(I|Peak):'"));
  }

  private static double[] numbers(String text) {
    return Pattern.compile("(\\S+) (LUFS|dB)")
        .matcher(text)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .toArray();
  }

  private Run render(String words) {
    return Run.in(folder, "render @in.wav @" + words);
  }

  private float[] left(String name) {
    return Sound.read(folder.resolve(name)).left;
  }

  private static float[] part(float[] samples, int from, int to) {
    return Arrays.copyOfRange(samples, from, to);
  }
}
