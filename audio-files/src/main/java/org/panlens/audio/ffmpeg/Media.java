package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panlens.audio.layout.TextPath;

/** A file as ffmpeg sees it. */
public final class Media implements AutoCloseable {
  /**
   * When a track begins, in seconds; NaN where it is not known.
   *
   * @param stored the time of its first packet
   * @param decoded that of its first decoded sample, later if the file marks an encoder's delay
   */
  record Start(double stored, double decoded) {}

  /** An edit can hide many packets at the start. */
  private static final int PACKETS_TO_THE_FIRST_SAMPLE = 600;

  private static final int SECONDS_TO_MEASURE = 120;

  private final TextPath file;
  private final ProbeResult probe;
  private final List<MediaTrack> tracks;

  private Media(TextPath file) throws IOException {
    this.file = file;
    probe =
        ProbeResult.of(
            file, "-show_format", "-show_streams", "-show_chapters", "-show_library_versions");
    tracks = probe.numbered("streams.stream").stream().map(this::track).toList();
  }

  public static Media open(Path path) throws IOException {
    TextPath file = new TextPath(path);
    try {
      return new Media(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  private MediaTrack track(String section) {
    return new MediaTrack(
        (int) probe.number(section, "index"),
        probe.text(section, "codec_type"),
        probe.text(section, "codec_name"),
        probe.section(section),
        probe.section(section + ".disposition").entrySet().stream()
            .filter(role -> role.getValue().equals("1"))
            .map(Map.Entry::getKey)
            .toList(),
        probe.section(section + ".tags"));
  }

  TextPath file() {
    return file;
  }

  public List<MediaTrack> tracks() {
    return tracks;
  }

  public List<MediaTrack> sounds() {
    return tracks.stream().filter(MediaTrack::isSound).toList();
  }

  public boolean hasPicture() {
    return tracks.stream().anyMatch(MediaTrack::isPicture);
  }

  public boolean hasChapters() {
    return !probe.numbered("chapters.chapter").isEmpty();
  }

  /** The name of ffmpeg's demuxer for it, which is a list of formats with commas between. */
  String demuxer() {
    return probe.text("format", "format_name");
  }

  /** Whether ffmpeg gives its format this name, such as mov, matroska or asf. */
  public boolean is(String format) {
    return List.of(demuxer().split(",", -1)).contains(format);
  }

  /** Builds from git have no release number, so this goes by libavutil's, which is 57 in 5.0. */
  boolean ffmpegIsOlderThan5() {
    return probe.number("library_versions.library_version.0", "major") < 57;
  }

  /** How many samples of its own delay the decoder gives: before ffmpeg 5, two frames of WMA. */
  int unskippedDelay(MediaTrack track) {
    if (!ffmpegIsOlderThan5() || !track.codec().matches("wmav[12]")) {
      return 0;
    }
    int maxRateFor1024 = track.codec().equals("wmav1") ? 32_000 : 22_050;
    int rate = track.sampleRate();
    return 2 * (rate <= 16_000 ? 512 : rate <= maxRateFor1024 ? 1024 : 2048);
  }

  public Map<String, String> tags() {
    return probe.section("format.tags");
  }

  /** A track's length as the file gives it, or else the file's; 0 if neither is known. */
  public double seconds(MediaTrack track) {
    double whole = probe.number("format", "duration");
    return track.number("duration") > 0 ? track.number("duration") : whole > 0 ? whole : 0;
  }

  /** Whether {@link #seconds} is the track's own, and no guess from the bit rate. */
  public boolean knowsLengthOf(MediaTrack track) {
    boolean alone = tracks.stream().allMatch(other -> other.equals(track) || other.isCover());
    return is("mov")
        || (alone && Stream.of("matroska", "asf", "wv", "ape", "tta").anyMatch(this::is));
  }

  /** The time of the file's start. */
  double startTime() {
    double time = probe.number("format", "start_time");
    return Double.isNaN(time) ? 0 : time;
  }

  /** The bit rate in kbit/s, or 0 if unknown. Matroska stores none, so there it is measured. */
  public int kilobits(MediaTrack track) throws IOException {
    double bits = track.number("bit_rate");
    if (bits == 0) {
      ProbeResult start = first("+" + SECONDS_TO_MEASURE, track, "packet=size,pts_time");
      List<String> packets = start.numbered("packets.packet");
      if (packets.size() > 1) {
        double seconds =
            start.number(packets.get(packets.size() - 1), "pts_time")
                - start.number(packets.get(0), "pts_time");
        bits = 8 * packets.stream().skip(1).mapToDouble(p -> start.number(p, "size")).sum();
        bits = seconds > 0 ? bits / seconds : 0;
      }
    }
    return (int) Math.round(bits / 1000);
  }

  Start start(MediaTrack track) throws IOException {
    String decoded = "best_effort_timestamp_time";
    if (!track.isSound()) {
      double stored = first("+#1", track, "packet=pts_time").number("packets.packet.0", "pts_time");
      return new Start(stored, stored);
    }
    ProbeResult start =
        first("+#" + PACKETS_TO_THE_FIRST_SAMPLE, track, "packet=pts_time:frame=" + decoded);
    return new Start(
        start.number("packets_and_frames.packet.0", "pts_time"),
        start.number("packets_and_frames.frame.0", decoded)
            + (double) unskippedDelay(track) / track.sampleRate());
  }

  private ProbeResult first(String extent, MediaTrack track, String entries) throws IOException {
    return ProbeResult.of(
        file,
        "-select_streams",
        Integer.toString(track.index()),
        "-read_intervals",
        "%" + extent,
        "-show_entries",
        entries);
  }

  /** The image file that a cover is. */
  public byte[] image(MediaTrack cover) throws IOException {
    List<String> arguments = new ArrayList<>(Ffmpeg.input(file));
    arguments.addAll(
        List.of("-map", "0:" + cover.index(), "-c", "copy", "-f", "image2pipe", "pipe:1"));
    return Ffmpeg.start(arguments).result();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
