package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.Codec;
import org.panlens.audio.ffmpeg.Ffmpeg;
import org.panlens.audio.ffmpeg.Original;
import org.panlens.audio.ffmpeg.Timing;
import org.panlens.audio.tags.Scheme;

/** Encodes interleaved floats into one file, as often as asked, and says how that fell short. */
final class Output implements AutoCloseable {
  /** libvorbis overflows the stack on much longer writes. */
  static final int CHUNK = 8192;

  private static final int MOST_NAMED = 6;

  private final String name;
  private final @Nullable Path path;
  private final Origin origin;
  private final Delivery delivery;
  private final AudioFormat wanted;
  private final int kilobits;
  private final int[] integers = new int[2 * CHUNK];
  private final Set<String> lost = new LinkedHashSet<>();
  private Target target;
  private Timing timing = Timing.PLAIN;
  private Quantiser quantiser;
  private @Nullable Encoder encoder;

  /**
   * Prepares a file.
   *
   * @param path null for standard output
   * @param kilobits of a lossy file; 0 for a high quality
   */
  Output(
      String name,
      @Nullable Path path,
      Target chosen,
      AudioFormat wanted,
      Origin origin,
      Delivery delivery,
      int kilobits)
      throws IOException {
    this.name = name;
    this.path = path;
    this.wanted = wanted;
    this.origin = origin;
    this.delivery = delivery;
    this.kilobits = kilobits;
    target = chosen;
    quantiser = new Quantiser(0, false);
    if (!target.bySndfile()) {
      findTiming();
    }
  }

  /** Matroska may have no way to mark a lossy encoder's delay, and then gets FLAC. */
  private void findTiming() throws IOException {
    try {
      timing = FfmpegEncoder.timing(target, origin, kilobits);
      if (timing.late() > 0 && target.container() == Container.MKV && delivery.kilobits() == 0) {
        target = Target.byFfmpeg(Container.MKV, wanted, Codec.FLAC);
        timing = FfmpegEncoder.timing(target, origin, kilobits);
      }
    } catch (IOException e) {
      throw explained(e);
    }
  }

  AudioFormat format() {
    return target.format();
  }

  boolean keepsOtherTracks() {
    return Original.holdsTracks(target.container().muxer);
  }

  /** Begins the file, or begins it again. */
  void start() throws IOException {
    close();
    quantiser = new Quantiser(format().encoding().bits(), delivery.dither());
    try {
      encoder =
          target.bySndfile() || path == null
              ? new SndfileEncoder(path, target, origin, kilobits)
              : new FfmpegEncoder(path, target, origin, kilobits, timing);
    } catch (Ffmpeg.Missing e) {
      throw explained(e);
    }
  }

  private IOException explained(IOException e) {
    if (e instanceof Ffmpeg.Missing) {
      String why =
          target.container().code == 0
              ? "this kind of file is ffmpeg's work"
              : "%s has no %s encoder for %d Hz"
                  .formatted(Sndfile.sf_version_string(), target.codec(), format().sampleRate());
      return new IOException(why + ", and " + e.getMessage(), e);
    }
    boolean mkvMayHelp =
        FfmpegEncoder.keepsPicture(target, origin) && target.container() != Container.MKV;
    return mkvMayHelp ? new IOException(e.getMessage() + "; an .mkv file takes any track", e) : e;
  }

  /** Takes up to a chunk of frames. */
  void write(float[] samples, int count) throws IOException {
    Encoding encoding = format().encoding();
    if (encoding.isInteger()) {
      quantiser.quantise(samples, count, integers);
      started().write(integers, count / format().channels());
      return;
    }
    if (encoding.isLossy()) {
      quantiser.watch(samples, count);
    }
    started().write(samples, count / format().channels());
  }

  void finish() throws IOException {
    lost.addAll(started().finish());
    if (origin.broadcast().isPresent()
        && (path == null || target.container().scheme != Scheme.WAV)) {
      lost.add("the Broadcast Wave time stamp");
    }
    close();
  }

  private Encoder started() {
    if (encoder == null) {
      throw new IllegalStateException(name + " is closed");
    }
    return encoder;
  }

  Optional<String> clipping() {
    if (quantiser.clipped() == 0) {
      return Optional.empty();
    }
    double over = Math.max(0.1, Math.ceil(200 * Math.log10(quantiser.peak()) - 1e-3) / 10);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s clips in %d samples, by up to %.1f dB",
            name,
            quantiser.clipped(),
            over));
  }

  /** Where the file is not what was asked for. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Encoding written = format().encoding();
    Codec codec = target.codec();
    if (written.isInteger() && written.bits() < wanted.encoding().bits()) {
      warnings.add("has " + written.bits() + "-bit samples, the most that its kind of file holds");
    }
    if (written.isLossy() && delivery.depth() != null) {
      warnings.add("is lossy, so it has no sample format to choose");
    }
    if (!written.isInteger() && delivery.dither()) {
      warnings.add("holds no integers, so it has no dither");
    }
    if (delivery.kilobits() > 0 && (codec == null || codec.isLossless())) {
      warnings.add("is lossless, so it has no bit rate to choose");
    } else if (delivery.kilobits() > 0 && codec != null) {
      int nearest = codec.nearestKilobits(kilobits, format().sampleRate(), format().channels());
      if (nearest != kilobits && !(codec == Codec.VORBIS && target.bySndfile())) {
        warnings.add("has " + nearest + " kbit/s, the nearest that its encoder takes");
      }
    }
    if (codec == Codec.OPUS && !codec.holdsRate(format().sampleRate())) {
      warnings.add("is resampled to 48 kHz, as Opus has no " + format().sampleRate() + " Hz");
    }
    if (timing.late() > 0 && !FfmpegEncoder.keepsPicture(target, origin)) {
      warnings.add("starts " + timing.late() + " samples late, which it cannot mark; use .m4a");
    }
    if (!lost.isEmpty()) {
      String more = lost.size() > MOST_NAMED ? " and " + (lost.size() - MOST_NAMED) + " more" : "";
      warnings.add(
          "has no place for " + String.join(", ", lost.stream().limit(MOST_NAMED).toList()) + more);
    }
    return warnings.stream().map(warning -> name + " " + warning).toList();
  }

  @Override
  public void close() throws IOException {
    if (encoder != null) {
      encoder.close();
      encoder = null;
    }
  }
}
