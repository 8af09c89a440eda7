package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.dist.Ardour.REOPEN;
import static org.panlens.dist.Sounds.RATE;
import static org.panlens.dist.Sounds.largestDifference;
import static org.panlens.dist.Sounds.level;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetLibrary;

@Execution(ExecutionMode.CONCURRENT)
class ArdourTest {
  /** In seconds; docs/notes/hosts.md says why Ardour's automation is heard late by this much. */
  private static final double LAG = (5120 - 4096 / 2.0) / RATE;

  private Product user;

  @BeforeEach
  void install(@TempDir Path home) throws IOException {
    user = Product.built(home);
    user.panlens("install").orThrow();
  }

  @Test
  void aGainRampAndAPositionSweepAreHeardWithTheDocumentedLagAndAgainAfterReopening()
      throws IOException {
    Ardour ardour = new Ardour(user, 1024, Sounds.tones(6 * RATE, 500, -60, 1300, 0, 3100, 60));
    float[][] export =
        ardour
            .create(
                "automate|Zone 1 Gain|0|0|%d|0|%d|-20".formatted(RATE / 2, 5 * RATE / 2),
                "automate|Zone 1 Position|0|-60|%d|-60|%d|60".formatted(3 * RATE, 5 * RATE))
            .get(0);

    // The ramp falls by 10 dB a second, so 0.05 dB is 5 ms.
    assertThat(level(export, 500, 0.25)).isCloseTo(0, within(0.05));
    assertThat(level(export, 500, 1 + LAG)).isCloseTo(-5, within(0.05));
    assertThat(level(export, 500, 2 + LAG)).isCloseTo(-15, within(0.05));
    assertThat(level(export, 500, 2.75)).isCloseTo(-20, within(0.05));
    assertThat(level(export, 1300, 2.75)).isCloseTo(0, within(0.1));

    assertThat(quietestTime(export, 1300)).isCloseTo(4 + LAG, within(0.01));
    assertThat(level(export, 1300, 4 + LAG)).isLessThan(-15);
    assertThat(level(export, 500, 5.5)).isCloseTo(0, within(0.1));
    assertThat(level(export, 3100, 5.5)).isCloseTo(-20, within(0.05));

    assertThat(largestDifference(ardour.restart(), export)).isZero();
  }

  @Test
  void outputGainAndBypassAreHeardOnTime() throws IOException {
    Ardour ardour = new Ardour(user, 1024, Sounds.tones(3 * RATE, 500, -60));
    float[][] export =
        ardour
            .create(
                "automate|Output Gain|0|0|%d|-20".formatted(2 * RATE),
                "automate|Bypass|0|0|%d|1".formatted(5 * RATE / 2))
            .get(0);
    // The ramp falls by 10 dB a second, and its smoothing takes 4 ms.
    assertThat(level(export, 500, 1.004)).isCloseTo(-10, within(0.03));
    assertThat(level(export, 500, 2.47)).isCloseTo(-20, within(0.05));
    assertThat(level(export, 500, 2.55)).isCloseTo(0, within(0.05));
  }

  @Test
  void aZoneOnItsOwnOutputObeysTheFaderOfItsOwnBus() throws IOException {
    Ardour ardour = new Ardour(user, 1024, Sounds.tones(RATE, 500, -80, 1300, 0));
    List<float[][]> exports =
        ardour.createOnTrack(
            "Panlens Outputs",
            "set|Zone 1 Width|60",
            "set|Zone 1 Output|1",
            "zone_to_bus|0.5",
            REOPEN);
    float[][] export = exports.get(0);
    assertThat(level(export, 1300, 0.5)).isCloseTo(-6, within(0.1));
    assertThat(level(export, 500, 0.5)).isCloseTo(0, within(0.1));
    assertThat(largestDifference(exports.get(1), export)).isLessThan(1e-5);
  }

  @Test
  void aTrackWithFlexibleOutputsStaysStereo() throws IOException {
    Ardour ardour = new Ardour(user, 1024, Sounds.noise(RATE));
    float[][] export =
        ardour.createOnTrack("Panlens", "set|Zone 1 Gain|-6", "set|Zone 1 Output|1").get(0);
    assertThat(largestDifference(export, ardour.render("--gain", -6))).isLessThan(1e-6);
  }

  @Test
  void aPresetFromArdoursMenuSoundsAsRenderDoesAndLaterEditsSurvive() throws IOException {
    Ardour ardour = new Ardour(user, 1024, Sounds.noise(RATE));
    String key = "swap-sides";
    String shown = "expect|Zone 1 Move|200";
    String choose = "load_preset|Swap sides";
    float[][] preset = ardour.render("--preset", key);
    float[][] edited = ardour.render("--preset", key, "--move", 70);
    assertThat(largestDifference(preset, edited)).isGreaterThan(0.001);

    List<float[][]> exports =
        ardour.create(
            choose, shown, REOPEN, shown, "set|Zone 1 Move|70", REOPEN, REOPEN, choose, shown);
    assertThat(largestDifference(exports.get(0), preset)).isZero();
    assertThat(largestDifference(exports.get(1), edited)).isZero();
    assertThat(largestDifference(exports.get(2), edited)).isZero();
    assertThat(largestDifference(exports.get(3), preset)).isZero();
  }

  @Test
  void everyPresetIsListedAndArdourFollowsEachChangeOfLatency() throws IOException {
    float[] centred = Sounds.noise(RATE)[0];
    // With blocks this long, an export that does not wait for the compensation is always shifted.
    Ardour ardour = new Ardour(user, 8192, new float[][] {centred, centred});
    List<String> steps = new ArrayList<>();
    PresetLibrary.factory().forEach(preset -> steps.add("load_preset|" + preset.name()));
    new PresetLibrary(user.home().resolve(".local/share/panlens/presets"))
        .save(new Preset("My own", "", Settings.DEFAULTS.with("zone1.width", "77")));
    Collections.addAll(steps, "load_preset|My own", "expect|Zone 1 Width|77");
    Collections.addAll(
        steps, "load_preset|Default", "expect|Zone 1 Position|0", "expect_latency|5120");
    Collections.addAll(steps, "set|Zone 1 Gain|-6", "set|Latency|0", "expect_latency|640");
    Collections.addAll(steps, "load_preset|Vocal up", "expect|Latency|0", "load_preset|Default");
    Collections.addAll(steps, "set|Zone 1 Gain|-6", "expect|Zone 1 Gain|-6");
    Collections.addAll(steps, "save_preset|Mine", "set|Latency|2", "expect_latency|10240");
    Collections.addAll(
        steps, "load_preset|Mine", "expect_latency|640", REOPEN, "expect_latency|640");
    List<float[][]> exports = ardour.create(steps.toArray(String[]::new));
    float[][] export = exports.get(0);
    // Ardour's pre-roll shifts the frames against render's, which changes the rounding.
    assertThat(largestDifference(export, ardour.render("--gain", -6, "--latency", "live")))
        .isLessThan(1e-6);
    assertThat(largestDifference(exports.get(1), export)).isLessThan(1e-6);
  }

  private static double quietestTime(float[][] audio, double hertz) {
    double quietest = 3;
    for (double time = 3; time < 5; time += 0.005) {
      if (level(audio, hertz, time) < level(audio, hertz, quietest)) {
        quietest = time;
      }
    }
    return quietest;
  }
}
