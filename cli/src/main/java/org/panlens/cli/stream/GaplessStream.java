package org.panlens.cli.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;

/**
 * Gives any of some tracks that run into each other the samples that it would get as part of one
 * file. Effects have long memories, so the tracks before it are run too, if only to be thrown away.
 * A single track is run as it is.
 */
public final class GaplessStream<E extends Effect> {
  /** The largest 16-bit sample. */
  private static final float HIGHEST = 1 - 0x1p-15f;

  private final List<Path> tracks;
  private final ReadOptions readOptions;
  private final boolean noClip;
  private @Nullable E effect;
  private @Nullable EffectStream stream;
  private int next;
  private float gain = 1;

  /** With {@code noClip} one gain lowers all tracks, as a gain for each would step at the joins. */
  public GaplessStream(List<Path> tracks, ReadOptions readOptions, boolean noClip) {
    this.tracks = tracks;
    this.readOptions = readOptions;
    this.noClip = noClip;
  }

  /** Gets ready to write a track, counted from 0, and returns the effect that will do it. */
  public E seek(int track, Supplier<E> newEffect) {
    if (effect == null && noClip && tracks.size() > 1) {
      SamplePeak peak = new SamplePeak();
      start(newEffect.get());
      runUpTo(tracks.size(), peak);
      gain = peak.value() > 1 ? HIGHEST / peak.value() : 1;
    }
    if (stream == null || next > track) {
      start(newEffect.get());
    }
    runUpTo(track, (block, offset, count) -> {});
    return Objects.requireNonNull(effect);
  }

  /** Writes the track that was sought, which {@code in} reads. */
  public void write(
      AudioReader in, Consumer<Block> monitor, EffectStream.Output out, LongConsumer progress) {
    pass(in, monitor, gain == 1 ? out : lowered(out), progress);
  }

  /** Says that a file was lowered, if it was. */
  public Optional<String> lowering(Path file) {
    double decibels = Math.max(0.01, -20 * Math.log10(gain));
    return gain == 1
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s was lowered by %.2f dB with the tracks that it joins, so as not to clip",
                file,
                decibels));
  }

  private void start(E fresh) {
    effect = fresh;
    stream = new EffectStream(fresh);
    next = 0;
  }

  private void runUpTo(int track, EffectStream.Output out) {
    while (next < track) {
      try (AudioReader in = AudioReader.open(tracks.get(next), readOptions)) {
        pass(in, block -> {}, out, frames -> {});
      }
    }
  }

  private void pass(
      AudioReader in, Consumer<Block> monitor, EffectStream.Output out, LongConsumer progress) {
    EffectStream running = Objects.requireNonNull(stream);
    stream = null; // A failure leaves the effect in mid-track, so the next seek must start anew.
    next++;
    running.pass(in, tracks.subList(next, tracks.size()), monitor, out, progress);
    stream = running;
  }

  private EffectStream.Output lowered(EffectStream.Output out) {
    return (block, offset, count) -> {
      for (float[][] output : block.outputs) {
        for (int n = offset; n < offset + count; n++) {
          output[0][n] *= gain;
          output[1][n] *= gain;
        }
      }
      out.write(block, offset, count);
    };
  }
}
