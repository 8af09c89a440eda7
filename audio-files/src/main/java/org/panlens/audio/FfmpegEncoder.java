package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.AudioCodec;
import org.panlens.audio.ffmpeg.DelayCompensation;
import org.panlens.audio.ffmpeg.MediaTrack;
import org.panlens.audio.ffmpeg.MuxerOptions;
import org.panlens.audio.ffmpeg.MuxerProcess;
import org.panlens.audio.ffmpeg.RemuxSource;
import org.panlens.audio.tags.FfmpegMetadata;
import org.panlens.audio.tags.TagFormat;

/** Writes a file through ffmpeg, with all that it can take of the original's other tracks. */
final class FfmpegEncoder implements AudioEncoder {
  private final Path path;
  private final Container container;
  private final InputMetadata metadata;
  private final @Nullable FfmpegMetadata ffmpegTags;
  private final MuxerProcess process;
  private boolean empty = true;

  FfmpegEncoder(
      Path path,
      OutputFormat outputFormat,
      InputMetadata metadata,
      int kilobits,
      DelayCompensation compensation)
      throws IOException {
    this.path = path;
    this.metadata = metadata;
    container = outputFormat.container();
    // jaudiotagger writes more fields than ffmpeg, but cannot write to a video.
    boolean ffmpegWritesTags =
        container.tagFormat == TagFormat.NONE || keepsPicture(outputFormat, metadata);
    String family = container == Container.MP4 || container == Container.MOV ? "mov" : "matroska";
    ffmpegTags = ffmpegWritesTags ? metadata.tags().forFfmpeg(family) : null;
    try {
      process =
          new MuxerProcess(
              options(outputFormat, metadata, kilobits, ffmpegTags), compensation, path);
    } catch (IOException e) {
      closeFfmpegTags();
      throw e;
    }
  }

  /** Measures the encoder's delay, unless the format is known to record it. */
  static DelayCompensation compensation(
      OutputFormat outputFormat, InputMetadata metadata, int kilobits) throws IOException {
    Container container = outputFormat.container();
    boolean marksDelay = container.code != 0 || container.tagFormat == TagFormat.MP4;
    if (!keepsPicture(outputFormat, metadata)
        && (marksDelay || !outputFormat.format().encoding().isLossy())) {
      return DelayCompensation.PLAIN;
    }
    return DelayCompensation.measure(options(outputFormat, metadata, kilobits, null));
  }

  static boolean keepsPicture(OutputFormat outputFormat, InputMetadata metadata) {
    return metadata
        .original()
        .filter(o -> o.keepsPictureIn(outputFormat.container().muxer))
        .isPresent();
  }

  private static MuxerOptions options(
      OutputFormat outputFormat,
      InputMetadata metadata,
      int kilobits,
      @Nullable FfmpegMetadata tags) {
    AudioFormat format = outputFormat.format();
    AudioCodec codec = Objects.requireNonNull(outputFormat.codec());
    String muxer = outputFormat.container().muxer;
    int wanted = kilobits > 0 ? kilobits : codec.usualKilobits(format.channels());
    return new MuxerOptions(
        muxer,
        codec,
        format.sampleRate(),
        format.channels(),
        format.encoding().isInteger() ? format.encoding().bits() : 0,
        codec.nearestKilobits(wanted, format.sampleRate(), format.channels()),
        metadata.original().orElse(null),
        tags == null ? null : tags.tags(),
        tags != null && muxer.equals("matroska") ? tags.covers() : List.of());
  }

  @Override
  public void write(float[] samples, int frames) throws IOException {
    empty &= frames == 0;
    process.write(samples, frames);
  }

  @Override
  public void write(int[] samples, int frames) throws IOException {
    empty &= frames == 0;
    process.write(samples, frames);
  }

  @Override
  public Set<String> finish() throws IOException {
    if (empty) {
      throw new IOException(AudioWriter.NO_SAMPLES);
    }
    process.finish();
    RemuxSource original = metadata.original().orElse(null);
    boolean chaptersKept = original != null && RemuxSource.holdsChapters(container.muxer);
    Set<String> lost =
        new LinkedHashSet<>(
            ffmpegTags == null
                ? metadata.tags().addTo(path, container.tagFormat, chaptersKept)
                : ffmpegTags.missingFrom(path));
    for (MediaTrack track :
        original == null ? List.<MediaTrack>of() : original.lost(container.muxer)) {
      lost.add("the " + track.type() + " in track " + (track.index() + 1));
    }
    return lost;
  }

  @Override
  public void close() throws IOException {
    process.close();
    closeFfmpegTags();
  }

  private void closeFfmpegTags() {
    if (ffmpegTags != null) {
      ffmpegTags.close();
    }
  }
}
