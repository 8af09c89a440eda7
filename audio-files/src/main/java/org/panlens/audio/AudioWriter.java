package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.PendingFile;

/**
 * Streams floats to a mono or stereo file, which appears only on {@link #commit()}. The name's
 * extension chooses the container, and {@code -} is WAV on standard output.
 */
public final class AudioWriter implements AutoCloseable {
  static final String NO_SAMPLES =
      "there are no samples, and this kind of file needs some; use .wav";

  /** A lossy encoder's peaks differ a little each time, so it is lowered a little more. */
  private static final float LOSSY_MARGIN = 0.99f;

  private static final int MOST_TRIES = 8;

  private final Path path;
  private final String name;
  private final @Nullable AudioReader source;
  private final @Nullable PendingFile pending;
  private final Output output;
  private final @Nullable Spool spool;
  private final float[] interleaved = new float[2 * Output.CHUNK];
  private float gain = 1;

  private AudioWriter(
      Path path, AudioFormat format, @Nullable AudioReader source, Delivery delivery) {
    Sndfile.load();
    this.path = path;
    this.source = source;
    boolean piped = StandardStreams.namedBy(path);
    name = piped ? "standard output" : path.toString();
    Container container =
        Objects.requireNonNullElseGet(delivery.kind(), () -> Container.forName(path));
    AudioFormat wanted =
        format.withEncoding(Objects.requireNonNullElse(delivery.depth(), format.encoding()));
    PendingFile file = piped ? null : new PendingFile(path);
    pending = file;
    try {
      Origin origin = source == null ? Origin.NONE : Origin.of(source.decoder());
      Target target = Target.choose(container, wanted, delivery, origin.codec(), container::holds);
      boolean likeSource = delivery.kilobits() == 0 && target.format().encoding().isLossy();
      int kilobits =
          likeSource && source != null ? source.decoder().kilobits() : delivery.kilobits();
      output =
          new Output(
              name, file == null ? null : file.path(), target, wanted, origin, delivery, kilobits);
      Path beside = piped ? Path.of(System.getProperty("java.io.tmpdir"), "-") : path;
      spool = delivery.noClip() ? new Spool(beside, interleaved.length) : null;
      if (spool == null) {
        output.start();
      }
    } catch (IOException e) {
      if (file != null) {
        file.close();
      }
      throw Failures.cannotWrite(name, e);
    }
  }

  /** The format's length, if known, must be true: it decides between WAV and RF64. */
  public static AudioWriter create(Path path, AudioFormat format) {
    return new AudioWriter(path, format, null, Delivery.USUAL);
  }

  /**
   * A file that is made of another, and so gets its tags, covers and bit rate, and in a video its
   * other tracks. The source must stay open until the commit, which closes it.
   */
  public static AudioWriter create(
      Path path, AudioFormat format, AudioReader source, Delivery delivery) {
    return new AudioWriter(path, format, source, delivery);
  }

  /** What is written: the encoding asked for, or the nearest that the container holds. */
  public AudioFormat format() {
    return output.format();
  }

  /** Writes samples from both arrays; a mono file gets their mean. */
  public void write(float[] left, float[] right, int offset, int count) {
    try {
      for (int done = 0; done < count; done += Output.CHUNK) {
        int frames = Math.min(Output.CHUNK, count - done);
        interleave(left, right, offset + done, frames);
        if (spool == null) {
          output.write(interleaved, frames * format().channels());
        } else {
          spool.add(interleaved, frames * format().channels());
        }
      }
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }

  private void interleave(float[] left, float[] right, int offset, int frames) {
    if (format().channels() == 1) {
      for (int n = 0; n < frames; n++) {
        interleaved[n] = 0.5f * (left[offset + n] + right[offset + n]);
      }
      return;
    }
    for (int n = 0; n < frames; n++) {
      interleaved[2 * n] = left[offset + n];
      interleaved[2 * n + 1] = right[offset + n];
    }
  }

  /** Says how many samples were too loud for a file that is not of floats, if any were. */
  public Optional<String> clipping() {
    return output.clipping();
  }

  /** After the commit: what else the user should know of the file. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(output.warnings());
    if (gain < 1) {
      double decibels = Math.max(0.01, -20 * Math.log10(gain));
      warnings.add(
          String.format(
              Locale.ROOT, "%s was lowered by %.2f dB, so as not to clip", name, decibels));
    }
    return warnings;
  }

  /** Finishes the file and gives it its name. */
  public void commit() {
    commit(List.of(this));
  }

  /** Finishes files that belong together: one gain lowers all, and none appears before all can. */
  public static void commit(List<AudioWriter> writers) {
    float gain = 1;
    for (AudioWriter writer : writers) {
      gain = Math.min(gain, writer.mostGain());
    }
    for (int tries = 1; ; tries++) {
      float peak = 0;
      for (AudioWriter writer : writers) {
        peak = Math.max(peak, writer.finish(gain));
      }
      if (peak <= 1) {
        break;
      }
      if (tries == MOST_TRIES) {
        throw Failures.cannotWrite(
            writers.get(0).name, new IOException("its encoder clips at any level"));
      }
      gain *= (float) Math.pow(LOSSY_MARGIN, tries) / peak;
    }
    for (AudioWriter writer : writers) {
      if (writer.source != null) {
        writer.source.close(); // it may be the target, and Windows replaces no open file
      }
      if (writer.pending != null) {
        writer.pending.commit();
      }
    }
  }

  /** Integers reach -1, but end a step under +1. */
  private float mostGain() {
    Encoding encoding = format().encoding();
    int bits = encoding.isInteger() ? Math.min(24, encoding.bits()) : 24;
    return spool == null ? 1 : spool.mostGain(1 - Math.scalb(1f, 1 - bits));
  }

  /** Gives the peak of a lossy file that must not clip, as it decodes; otherwise 0. */
  private float finish(float newGain) {
    try {
      Optional<String> unread =
          source == null ? Optional.empty() : source.unreadIn(path, output.keepsOtherTracks());
      if (unread.isPresent()) {
        throw new IOException("it is the input, which " + unread.get() + "; choose another name");
      }
      if (spool != null) {
        gain = newGain;
        output.start();
        spool.replay(gain, output::write);
      }
      output.finish();
      return spool != null && pending != null && format().encoding().isLossy()
          ? peakOf(pending.path())
          : 0;
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }

  private float peakOf(Path finished) throws IOException {
    int track = source == null || !output.keepsOtherTracks() ? 0 : source.trackNumber();
    try (AudioReader reader = AudioReader.open(finished, new Intake(false, track))) {
      float peak = 0;
      for (int read; (read = reader.decoder().read(interleaved, Output.CHUNK)) > 0; ) {
        for (int n = 0; n < read * reader.format().channels(); n++) {
          peak = Math.max(peak, Math.abs(interleaved[n]));
        }
      }
      return peak;
    }
  }

  /** Without a commit, leaves nothing behind. */
  @Override
  public void close() {
    try (pending;
        spool) {
      output.close();
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }
}
