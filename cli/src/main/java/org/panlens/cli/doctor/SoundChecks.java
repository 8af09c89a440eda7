package org.panlens.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.panlens.PanlensException;
import org.panlens.cli.install.Installation;
import org.panlens.hosts.Script;
import org.panlens.param.Parameters;

/** Has the installed plugin turn down noise at the centre, and compares with the right result. */
final class SoundChecks implements AutoCloseable {
  private static final int RATE = 48_000;
  private static final double GAIN_DB = -6;
  private static final double TOLERANCE = 0.01;

  private interface Format {
    float[][] render(Path plugin, float[][] input, Script script) throws IOException;
  }

  private final Installation installed;
  private final String reinstall;
  private final PluginLog log;
  private final OfflineHost host;

  SoundChecks(Installation installed, Installation running, String reinstall, PluginLog log)
      throws IOException {
    this.installed = installed;
    this.reinstall = reinstall;
    this.log = log;
    Path scratch = Files.createTempDirectory("panlens-doctor");
    host =
        new OfflineHost(running.resources().resolve("bin"), scratch, Map.of(), RATE, List.of(512));
  }

  Finding vst3() {
    return check("VST3", installed.library(), host::vst3);
  }

  Finding clap() {
    return check("CLAP", installed.clap(), host::clap);
  }

  private Finding check(String name, Path plugin, Format format) {
    if (!Files.exists(plugin)) {
      return Finding.fault(name + ": " + plugin + " is missing", reinstall);
    }
    float[] noise = noise();
    Script script = new Script().at(0, Parameters.zone(0).gain(), GAIN_DB);
    try {
      float[][] output = format.render(plugin, new float[][] {noise, noise}, script);
      if (matches(output, noise, Math.pow(10, GAIN_DB / 20))) {
        return Finding.ok(
            name + ": processes sound, at the right level and with the latency that it reports");
      }
      return Finding.fault(name + ": the processed sound is wrong", reinstall + " " + log.hint());
    } catch (IOException | PanlensException e) {
      return String.valueOf(e.getMessage()).contains("could not process the sound")
          ? Finding.fault(
              name + ": the engine does not run, so sound passes unchanged",
              reinstall + " " + log.hint())
          : Finding.fault(name + ": " + e.getMessage(), reinstall);
    }
  }

  private static float[] noise() {
    Random random = new Random(1);
    float[] noise = new float[RATE / 2];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = random.nextFloat() - 0.5f;
    }
    return noise;
  }

  private static boolean matches(float[][] output, float[] source, double gain) {
    for (float[] channel : output) {
      for (int i = 0; i < source.length; i++) {
        if (!(Math.abs(channel[i] - gain * source[i]) < TOLERANCE)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    for (String name : List.of("in", "out", "script", "")) {
      Files.deleteIfExists(host.scratch().resolve(name));
    }
  }
}
