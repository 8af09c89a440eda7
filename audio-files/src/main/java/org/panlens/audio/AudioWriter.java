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

  /** A lossy encoder's peaks differ from pass to pass, so each pass lowers the gain by this too. */
  private static final float LOSSY_MARGIN = 0.99f;

  private static final int MAX_TRIES = 8;

  private final Path path;
  private final String name;
  private final @Nullable AudioReader source;
  private final @Nullable PendingFile pending;
  private final OutputFile output;
  private final @Nullable TemporarySamples heldBack;
  private final float[] interleaved = new float[2 * OutputFile.CHUNK];
  private float gain = 1;

  private AudioWriter(
      Path path, AudioFormat format, @Nullable AudioReader source, WriteOptions writeOptions) {
    Sndfile.load();
    this.path = path;
    this.source = source;
    boolean piped = StandardStreams.namedBy(path);
    name = piped ? "standard output" : path.toString();
    Container container =
        Objects.requireNonNullElseGet(writeOptions.kind(), () -> Container.forName(path));
    AudioFormat wanted =
        format.withEncoding(Objects.requireNonNullElse(writeOptions.depth(), format.encoding()));
    PendingFile file = piped ? null : new PendingFile(path);
    pending = file;
    try {
      InputMetadata metadata =
          source == null ? InputMetadata.NONE : InputMetadata.of(source.decoder());
      OutputFormat outputFormat =
          OutputFormat.choose(container, wanted, writeOptions, metadata.codec(), container::holds);
      boolean likeSource =
          writeOptions.kilobits() == 0 && outputFormat.format().encoding().isLossy();
      int kilobits =
          likeSource && source != null ? source.decoder().kilobits() : writeOptions.kilobits();
      output =
          new OutputFile(
              name,
              file == null ? null : file.path(),
              outputFormat,
              wanted,
              metadata,
              writeOptions,
              kilobits);
      Path beside = piped ? Path.of(System.getProperty("java.io.tmpdir"), "-") : path;
      heldBack = writeOptions.noClip() ? new TemporarySamples(beside, interleaved.length) : null;
      if (heldBack == null) {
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
    return new AudioWriter(path, format, null, WriteOptions.DEFAULT);
  }

  /**
   * A file that is made of another, and so gets its tags, covers and bit rate, and in a video its
   * other tracks. The source must stay open until the commit, which closes it.
   */
  public static AudioWriter create(
      Path path, AudioFormat format, AudioReader source, WriteOptions writeOptions) {
    return new AudioWriter(path, format, source, writeOptions);
  }

  /** What is written: the encoding asked for, or the nearest that the container holds. */
  public AudioFormat format() {
    return output.format();
  }

  /** Writes samples from both arrays; a mono file gets their mean. */
  public void write(float[] left, float[] right, int offset, int count) {
    try {
      for (int done = 0; done < count; done += OutputFile.CHUNK) {
        int frames = Math.min(OutputFile.CHUNK, count - done);
        interleave(left, right, offset + done, frames);
        if (heldBack == null) {
          output.write(interleaved, frames * format().channels());
        } else {
          heldBack.add(interleaved, frames * format().channels());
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
      gain = Math.min(gain, writer.maxGain());
    }
    for (int tries = 1; ; tries++) {
      float peak = 0;
      for (AudioWriter writer : writers) {
        peak = Math.max(peak, writer.finish(gain));
      }
      if (peak <= 1) {
        break;
      }
      if (tries == MAX_TRIES) {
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
  private float maxGain() {
    Encoding encoding = format().encoding();
    int bits = encoding.isInteger() ? Math.min(24, encoding.bits()) : 24;
    return heldBack == null ? 1 : heldBack.maxGain(1 - Math.scalb(1f, 1 - bits));
  }

  /** Gives the peak of a lossy file that must not clip, as it decodes; otherwise 0. */
  private float finish(float newGain) {
    try {
      Optional<String> unread =
          source == null
              ? Optional.empty()
              : source.reasonNotToReplace(path, output.keepsOtherTracks());
      if (unread.isPresent()) {
        throw new IOException("it is the input, which " + unread.get() + "; choose another name");
      }
      if (heldBack != null) {
        gain = newGain;
        output.start();
        heldBack.replay(gain, output::write);
      }
      output.finish();
      return heldBack != null && pending != null && format().encoding().isLossy()
          ? peakOf(pending.path())
          : 0;
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }

  private float peakOf(Path finished) throws IOException {
    int track = source == null || !output.keepsOtherTracks() ? 0 : source.trackNumber();
    try (AudioReader reader = AudioReader.open(finished, new ReadOptions(false, track))) {
      float peak = 0;
      for (int read; (read = reader.decoder().read(interleaved, OutputFile.CHUNK)) > 0; ) {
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
        heldBack) {
      output.close();
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }
}
