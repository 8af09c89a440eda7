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
import org.panlens.audio.ffmpeg.AudioCodec;
import org.panlens.audio.ffmpeg.DelayCompensation;
import org.panlens.audio.ffmpeg.Ffmpeg;
import org.panlens.audio.ffmpeg.RemuxSource;
import org.panlens.audio.tags.TagFormat;

/**
 * Encodes interleaved floats into a file, again at each start, and collects the warnings about it.
 */
final class OutputFile implements AutoCloseable {
  /** libvorbis overflows the stack on much longer writes. */
  static final int CHUNK = 8192;

  private static final int MAX_NAMED = 6;

  private final String name;
  private final @Nullable Path path;
  private final InputMetadata metadata;
  private final WriteOptions writeOptions;
  private final AudioFormat wanted;
  private final int kilobits;
  private final int[] integers = new int[2 * CHUNK];
  private final Set<String> lost = new LinkedHashSet<>();
  private OutputFormat outputFormat;
  private DelayCompensation compensation = DelayCompensation.PLAIN;
  private Quantiser quantiser;
  private @Nullable AudioEncoder encoder;

  /**
   * Prepares a file.
   *
   * @param path null for standard output
   * @param kilobits of a lossy file; 0 for a high quality
   */
  OutputFile(
      String name,
      @Nullable Path path,
      OutputFormat chosen,
      AudioFormat wanted,
      InputMetadata metadata,
      WriteOptions writeOptions,
      int kilobits)
      throws IOException {
    this.name = name;
    this.path = path;
    this.wanted = wanted;
    this.metadata = metadata;
    this.writeOptions = writeOptions;
    this.kilobits = kilobits;
    outputFormat = chosen;
    quantiser = new Quantiser(0, false);
    if (!outputFormat.bySndfile()) {
      measureDelay();
    }
  }

  /** Matroska may have no way to mark a lossy encoder's delay, and then gets FLAC. */
  private void measureDelay() throws IOException {
    try {
      compensation = FfmpegEncoder.compensation(outputFormat, metadata, kilobits);
      if (compensation.late() > 0
          && outputFormat.container() == Container.MKV
          && writeOptions.kilobits() == 0) {
        outputFormat = OutputFormat.byFfmpeg(Container.MKV, wanted, AudioCodec.FLAC);
        compensation = FfmpegEncoder.compensation(outputFormat, metadata, kilobits);
      }
    } catch (IOException e) {
      throw withAdvice(e);
    }
  }

  AudioFormat format() {
    return outputFormat.format();
  }

  boolean keepsOtherTracks() {
    return RemuxSource.holdsTracks(outputFormat.container().muxer);
  }

  /** Begins the file, or begins it again. */
  void start() throws IOException {
    close();
    quantiser = new Quantiser(format().encoding().bits(), writeOptions.dither());
    try {
      encoder =
          outputFormat.bySndfile() || path == null
              ? new SndfileEncoder(path, outputFormat, metadata, kilobits)
              : new FfmpegEncoder(path, outputFormat, metadata, kilobits, compensation);
    } catch (Ffmpeg.NotInstalledException e) {
      throw withAdvice(e);
    }
  }

  private IOException withAdvice(IOException e) {
    if (e instanceof Ffmpeg.NotInstalledException) {
      String why =
          outputFormat.container().code == 0
              ? "this kind of file is ffmpeg's work"
              : "%s has no %s encoder for %d Hz"
                  .formatted(
                      Sndfile.sf_version_string(), outputFormat.codec(), format().sampleRate());
      return new IOException(why + ", and " + e.getMessage(), e);
    }
    boolean mkvMayHelp =
        FfmpegEncoder.keepsPicture(outputFormat, metadata)
            && outputFormat.container() != Container.MKV
            && String.valueOf(e.getMessage()).matches("(?i).*(codec|support).*");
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
      quantiser.countOvers(samples, count);
    }
    started().write(samples, count / format().channels());
  }

  void finish() throws IOException {
    lost.addAll(started().finish());
    if (metadata.broadcast().isPresent()
        && (path == null || outputFormat.container().tagFormat != TagFormat.WAV)) {
      lost.add("the Broadcast Wave time stamp");
    }
    close();
  }

  private AudioEncoder started() {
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

  /** How the file differs from what was asked for. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Encoding written = format().encoding();
    AudioCodec codec = outputFormat.codec();
    if (written.isInteger() && written.bits() < wanted.encoding().bits()) {
      warnings.add("has " + written.bits() + "-bit samples, the most that its kind of file holds");
    }
    if (written.isLossy() && writeOptions.depth() != null) {
      warnings.add("is lossy, so it has no sample format to choose");
    }
    if (!written.isInteger() && writeOptions.dither()) {
      warnings.add("holds no integers, so it has no dither");
    }
    if (writeOptions.kilobits() > 0 && (codec == null || codec.isLossless())) {
      warnings.add("is lossless, so it has no bit rate to choose");
    } else if (writeOptions.kilobits() > 0 && codec != null) {
      int nearest = codec.nearestKilobits(kilobits, format().sampleRate(), format().channels());
      if (nearest != kilobits && !(codec == AudioCodec.VORBIS && outputFormat.bySndfile())) {
        warnings.add("has " + nearest + " kbit/s, the nearest that its encoder takes");
      }
    }
    if (codec == AudioCodec.OPUS && !codec.holdsRate(format().sampleRate())) {
      warnings.add("is resampled to 48 kHz, as Opus has no " + format().sampleRate() + " Hz");
    }
    if (compensation.late() > 0 && !FfmpegEncoder.keepsPicture(outputFormat, metadata)) {
      warnings.add(
          "starts " + compensation.late() + " samples late, which it cannot mark; use .m4a");
    }
    if (!lost.isEmpty()) {
      String more = lost.size() > MAX_NAMED ? " and " + (lost.size() - MAX_NAMED) + " more" : "";
      warnings.add(
          "has no place for " + String.join(", ", lost.stream().limit(MAX_NAMED).toList()) + more);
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
