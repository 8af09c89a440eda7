package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** ffmpeg decoding one track to interleaved floats. More than two channels are folded to stereo. */
public final class DecoderProcess implements AutoCloseable {
  /** A fold to stereo is scaled so that it cannot clip. */
  private static final String CONVERT = "aresample=rematrix_maxval=1:internal_sample_fmt=fltp";

  /** A hole in a video's sound is filled, as a player would wait, so that the rest keeps time. */
  private static final String KEEP_TIME = ":async=1:min_hard_comp=0.02";

  /** A truncated MP4 file, joined ones, and a packet that the demuxer found incomplete. */
  private static final String LOST_PACKETS = ".*(partial file|duplicated MOOV|acket corrupt).*";

  private final Media media;
  private final MediaTrack track;
  private final Ffmpeg ffmpeg;
  private final int channels;
  private byte[] bytes = new byte[0];

  public DecoderProcess(Media media, MediaTrack track) throws IOException {
    this.media = media;
    this.track = track;
    channels = Math.min(2, track.channels());
    String filters = CONVERT + (media.hasPicture() ? KEEP_TIME : "");
    int delay = media.unskippedDelay(track);
    if (delay > 0) {
      // Such a decoder also leaves out the last half as many samples.
      filters += ",atrim=start_sample=" + delay + ",apad=pad_len=" + delay / 2;
    }
    List<String> arguments = new ArrayList<>(Ffmpeg.input(media.file()));
    arguments.addAll(List.of("-map", "0:" + track.index(), "-af", filters));
    arguments.addAll(
        List.of("-ac", "" + channels, "-ar", "" + track.sampleRate(), "-f", "f32le", "pipe:1"));
    // ffmpeg looks into every track, and finds fault with many a cover or a picture's start.
    Stream<String> others =
        media.tracks().stream().filter(t -> !t.isSound()).map(MediaTrack::codec);
    ffmpeg = Ffmpeg.start(arguments, Stream.concat(others, Stream.of("NULL")).toList());
  }

  public int channels() {
    return channels;
  }

  /** Gives fewer frames than asked for only at the end. */
  public int read(float[] samples, int frames) throws IOException {
    int frameBytes = channels * Float.BYTES;
    if (bytes.length < frames * frameBytes) {
      bytes = new byte[frames * frameBytes];
    }
    int read = ffmpeg.output().readNBytes(bytes, 0, frames * frameBytes) / frameBytes;
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .get(samples, 0, read * channels);
    return read;
  }

  /**
   * After the last read: ffmpeg's words for the sound that it lost and went on from. It also logs
   * errors that lose nothing, such as a missing chapter track, or the end of any Opus stream in
   * 8.0.
   */
  public Optional<String> finish() throws IOException {
    List<Ffmpeg.LogLine> errors = ffmpeg.await();
    Optional<Ffmpeg.LogLine> loss = errors.stream().filter(this::losesPackets).findFirst();
    if (loss.isEmpty() && !errors.isEmpty() && !decodesStrictly()) {
      loss = Optional.of(errors.get(0));
    }
    return loss.map(Ffmpeg.LogLine::text);
  }

  /** A demuxer skips to the next good packet, except MP4's, which has an index of them all. */
  private boolean losesPackets(Ffmpeg.LogLine error) {
    return error.text().matches(LOST_PACKETS)
        || (error.source().equals(media.demuxer()) && !media.is("mov"));
  }

  /** Decodes the track again, with ffmpeg told to fail at the first frame that is damaged. */
  private boolean decodesStrictly() {
    List<String> arguments = new ArrayList<>(List.of("-xerror", "-err_detect:a", "explode"));
    arguments.addAll(Ffmpeg.input(media.file()));
    // The frames get new times, or uneven ones would fail too.
    arguments.addAll(
        List.of("-map", "0:" + track.index(), "-af", "asetpts=N/SR/TB", "-f", "null", "-"));
    try {
      Ffmpeg.start(arguments).result();
      return true;
    } catch (IOException damaged) {
      return false;
    }
  }

  @Override
  public void close() {
    ffmpeg.close();
  }
}
