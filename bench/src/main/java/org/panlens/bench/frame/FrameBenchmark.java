package org.panlens.bench.frame;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.panlens.Processor;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Settings;

/** One hop through the whole processor at 48 kHz, with one zone turned up. */
public class FrameBenchmark extends Timed {
  @Param({"sigmoid", "adress", "focus"})
  public String method;

  @Param({"studio", "live"})
  public String latency;

  /** More settings, as {@code id:value} words joined by {@code /}. */
  @Param("zone1.gain:6")
  public String settings;

  private Hops.Effect processor;
  private Hops hops;

  @Setup
  public void build() {
    Settings chosen = parse(method, latency, settings);
    processor = new Processor(Hops.RATE, chosen)::process;
    hops = new Hops(FrameFormat.of(Hops.RATE, chosen.latency()).hop());
  }

  static Settings parse(String method, String latency, String settings) {
    Settings chosen = Settings.DEFAULTS.with("method", method).with("latency", latency);
    for (String word : settings.split("/", -1)) {
      String[] sides = word.split(":", 2);
      chosen = chosen.with(sides[0], sides[1]);
    }
    return chosen;
  }

  @Benchmark
  public float frame() {
    return hops.next(processor);
  }
}
