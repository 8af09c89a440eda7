package org.panlens.cli.split;

import java.util.List;
import org.panlens.Processor;
import org.panlens.audio.AudioWriter;
import org.panlens.param.Settings;

/** Takes some parts out of a mix, and writes what they leave as well, so that all add up to it. */
final class Partition {
  static final int BLOCK = 8192;

  /** A file for what a processor's settings solo. */
  record Part(Processor processor, AudioWriter file) {}

  private final List<Part> parts;
  private final AudioWriter restFile;

  /** With nothing to do, it only delays the mix as much as the others do. */
  private final Processor delay;

  private final float[][] part = new float[2][BLOCK];
  private final float[][] rest = new float[2][BLOCK];
  private long processed;

  /** The processors have the default latency. */
  Partition(int sampleRate, List<Part> parts, AudioWriter restFile) {
    this.parts = parts;
    this.restFile = restFile;
    delay = Processor.onDemand(sampleRate, Settings.DEFAULTS);
  }

  /** Takes up to a block. */
  void pass(float[] left, float[] right, int count) {
    int early = (int) Math.max(0, Math.min(count, delay.latency() - processed));
    delay.process(left, right, rest[0], rest[1], 0, count);
    for (Part each : parts) {
      each.processor().process(left, right, part[0], part[1], 0, count);
      each.file().write(part[0], part[1], early, count - early);
      subtract(part[0], rest[0], count);
      subtract(part[1], rest[1], count);
    }
    restFile.write(rest[0], rest[1], early, count - early);
    processed += count;
  }

  /** Brings out what the latency still holds. */
  void drain() {
    float[] silence = new float[BLOCK];
    for (int remaining = delay.latency(); remaining > 0; remaining -= BLOCK) {
      pass(silence, silence, Math.min(remaining, BLOCK));
    }
  }

  private static void subtract(float[] samples, float[] from, int count) {
    for (int n = 0; n < count; n++) {
      from[n] -= samples[n];
    }
  }
}
