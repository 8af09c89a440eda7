package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** ffmpeg decoding one track to interleaved floats. More than two channels are folded to stereo. */
public final class DecoderProcess implements AutoCloseable {
  /** A fold to stereo is scaled so that it cannot clip. */
  private static final String CONVERT = "aresample=rematrix_maxval=1:internal_sample_fmt=fltp";

  /** A hole in a video's sound is filled, as a player would wait, so that the rest keeps time. */
  private static final String KEEP_TIME = ":async=1:min_hard_comp=0.02";

  private final Ffmpeg ffmpeg;
  private final int channels;
  private byte[] bytes = new byte[0];

  public DecoderProcess(Media media, MediaTrack track) throws IOException {
    channels = Math.min(2, track.channels());
    List<String> arguments = new ArrayList<>(Ffmpeg.input(media.file()));
    arguments.addAll(List.of("-map", "0:" + track.index()));
    arguments.addAll(List.of("-af", CONVERT + (media.hasPicture() ? KEEP_TIME : "")));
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

  /** After the last read: the damage that ffmpeg met and went on from. */
  public List<String> finish() throws IOException {
    return ffmpeg.await();
  }

  @Override
  public void close() {
    ffmpeg.close();
  }
}
