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
  private final MuxerProcess muxerProcess;
  private boolean empty = true;

  FfmpegEncoder(
      Path path,
      OutputFormat target,
      InputMetadata metadata,
      int kilobits,
      DelayCompensation timing)
      throws IOException {
    this.path = path;
    this.metadata = metadata;
    container = target.container();
    // The tag library does better than ffmpeg, but knows no videos.
    boolean tagsIt = container.tagFormat == TagFormat.NONE || keepsPicture(target, metadata);
    String family = container == Container.MP4 || container == Container.MOV ? "mov" : "matroska";
    ffmpegTags = tagsIt ? metadata.tags().forFfmpeg(family) : null;
    try {
      muxerProcess =
          new MuxerProcess(options(target, metadata, kilobits, ffmpegTags), timing, path);
    } catch (IOException e) {
      closeFfmpegTags();
      throw e;
    }
  }

  /** Tries the target out, unless it is known to keep time. */
  static DelayCompensation timing(OutputFormat target, InputMetadata metadata, int kilobits)
      throws IOException {
    Container container = target.container();
    boolean marksDelay = container.code != 0 || container.tagFormat == TagFormat.MP4;
    if (!keepsPicture(target, metadata) && (marksDelay || !target.format().encoding().isLossy())) {
      return DelayCompensation.PLAIN;
    }
    return DelayCompensation.measure(options(target, metadata, kilobits, null));
  }

  static boolean keepsPicture(OutputFormat target, InputMetadata metadata) {
    return metadata.original().filter(o -> o.keepsPictureIn(target.container().muxer)).isPresent();
  }

  private static MuxerOptions options(
      OutputFormat target, InputMetadata metadata, int kilobits, @Nullable FfmpegMetadata tags) {
    AudioFormat format = target.format();
    AudioCodec codec = Objects.requireNonNull(target.codec());
    String muxer = target.container().muxer;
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
    muxerProcess.write(samples, frames);
  }

  @Override
  public void write(int[] samples, int frames) throws IOException {
    empty &= frames == 0;
    muxerProcess.write(samples, frames);
  }

  @Override
  public Set<String> finish() throws IOException {
    if (empty) {
      throw new IOException(AudioWriter.NO_SAMPLES);
    }
    muxerProcess.finish();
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
    muxerProcess.close();
    closeFfmpegTags();
  }

  private void closeFfmpegTags() {
    if (ffmpegTags != null) {
      ffmpegTags.close();
    }
  }
}
