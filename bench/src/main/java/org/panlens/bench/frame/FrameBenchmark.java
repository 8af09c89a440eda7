package org.panlens.bench.frame;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.panlens.Processor;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Settings;

/** One hop through the whole processor at 48 kHz, with one zone turned up. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class FrameBenchmark {
  @Param({"sigmoid", "adress", "focus"})
  public String method;

  @Param({"studio", "live"})
  public String latency;

  /** More settings, as {@code id:value} words joined by {@code /}. */
  @Param("zone1.gain:6")
  public String settings;

  private Processor processor;
  private Hops hops;

  @Setup
  public void build() {
    Settings chosen = Settings.DEFAULTS.with("method", method).with("latency", latency);
    for (String word : settings.split("/", -1)) {
      String[] sides = word.split(":", 2);
      chosen = chosen.with(sides[0], sides[1]);
    }
    processor = new Processor(Hops.RATE, chosen);
    hops = new Hops(FrameFormat.of(Hops.RATE, chosen.latency()).hop());
  }

  @Benchmark
  public float frame() {
    return hops.next(processor);
  }
}
