package org.panlens.audio.ffmpeg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.layout.TextPath;

/**
 * How ffmpeg is to make a file from samples on its standard input.
 *
 * @param muxer its name for the kind of file
 * @param bits of the integers that come in the top of 32 bits; 0 for floats
 * @param original what the samples were decoded from, if ffmpeg did that
 * @param tags a file of tags in ffmpeg's format, in place of the original's
 * @param covers image files to attach
 */
public record MuxerOptions(
    String muxer,
    AudioCodec codec,
    int sampleRate,
    int channels,
    int bits,
    int kilobits,
    @Nullable RemuxSource original,
    @Nullable Path tags,
    List<Path> covers) {

  private static final int OPUS_RATE = 48_000;

  /** What an Opus file plays at is 48 kHz in any case. Nothing else is resampled. */
  public int writtenRate() {
    return codec == AudioCodec.OPUS ? OPUS_RATE : sampleRate;
  }

  boolean keepsPicture() {
    return original != null && original.keepsPictureIn(muxer);
  }

  /**
   * The arguments for ffmpeg.
   *
   * @param start the time of the first sample, on the original's clock
   * @param trial whether the first seconds of the original are enough
   */
  List<String> arguments(TextPath target, double start, boolean trial) {
    List<String> all = new ArrayList<>();
    double shift = original == null ? 0 : original.shift();
    if (keepsPicture()) {
      all.add("-copyts");
    }
    all.addAll(List.of("-f", bits == 0 ? "f32le" : "s32le"));
    all.addAll(List.of("-ar", "" + sampleRate, "-ac", "" + channels, "-i", "pipe:0"));
    if (original != null) {
      all.addAll(trial ? List.of("-t", "3") : List.of());
      all.addAll(List.of("-fflags", "+genpts", "-itsoffset", seconds(shift)));
      all.addAll(Ffmpeg.input(original.media().file()));
    }
    if (tags != null) {
      all.addAll(List.of("-f", "ffmetadata", "-i", "file:" + tags));
    }
    all.addAll(List.of("-map_metadata:g", tags == null ? "-1" : original == null ? "1" : "2"));
    all.addAll(original == null ? List.of("-map", "0:0") : original.mapping(muxer));
    int track = original == null ? 0 : original.placeOfSound(muxer);
    if (keepsPicture()) {
      // -itsoffset would say the same, but ffmpeg 9 ignores it for raw samples.
      all.addAll(
          List.of("-filter:" + track, "asetpts=PTS+round(" + seconds(start + shift) + "/TB)"));
    }
    all.addAll(codec.options(track, bits, kilobits));
    all.addAll(List.of("-ar:" + track, "" + writtenRate()));
    attachCovers(all, original == null ? 1 : original.kept(muxer).size());
    all.addAll(List.of("-strict", "experimental", "-f", muxer, Ffmpeg.address(target)));
    return all;
  }

  private void attachCovers(List<String> all, int firstTrack) {
    for (int n = 0; n < covers.size(); n++) {
      String name = String.valueOf(covers.get(n).getFileName());
      String type = name.endsWith(".jpg") ? "jpeg" : name.substring(name.lastIndexOf('.') + 1);
      String tag = "-metadata:s:" + (firstTrack + n);
      all.addAll(List.of("-attach", "file:" + covers.get(n)));
      all.addAll(List.of(tag, "mimetype=image/" + type, tag, "filename=" + name));
    }
  }

  private static String seconds(double time) {
    return String.format(Locale.ROOT, "%.6f", time);
  }
}
