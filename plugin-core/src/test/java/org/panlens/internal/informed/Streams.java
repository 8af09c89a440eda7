package org.panlens.internal.informed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.informed.unpack.Unpacker;
import org.panlens.testing.Audio;

/** Test signals as the codecs' streams. */
public final class Streams {
  private Streams() {}

  public static StereoSource source(Audio audio) {
    int[] at = {0};
    return (left, right, count) -> {
      int read = Math.min(count, audio.length() - at[0]);
      System.arraycopy(audio.left, at[0], left, 0, read);
      System.arraycopy(audio.right, at[0], right, 0, read);
      at[0] += read;
      return read;
    };
  }

  /** Fills the audio from its start, and fails if given more. */
  public static StereoSink into(Audio audio) {
    int[] at = {0};
    return (left, right, count) -> {
      System.arraycopy(left, 0, audio.left, at[0], count);
      System.arraycopy(right, 0, audio.right, at[0], count);
      at[0] += count;
    };
  }

  public static List<Audio> unpack(Audio mix, int rate, byte[] side) {
    return unpack(mix, rate, new ByteArrayInputStream(side));
  }

  public static List<Audio> unpack(Audio mix, int rate, InputStream side) {
    SideReader reader = new SideReader(side, "song.plside");
    List<Audio> stems =
        reader.header().stems().stream().map(stem -> Audio.silence(mix.length())).toList();
    new Unpacker(reader)
        .unpack(source(mix), "mix.wav", rate, stems.stream().map(Streams::into).toList());
    return stems;
  }

  public static Audio joined(Audio first, Audio second) {
    Audio both = Audio.silence(first.length() + second.length());
    StereoSink sink = into(both);
    sink.write(first.left, first.right, first.length());
    sink.write(second.left, second.right, second.length());
    return both;
  }

  public static Audio delayed(Audio audio, int samples) {
    return joined(Audio.silence(samples), audio);
  }

  /** From interleaved little-endian 16-bit samples. */
  public static Audio fromPcm(byte[] bytes) {
    ByteBuffer pcm = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new Audio(
        Audio.samples(bytes.length / 4, n -> pcm.getShort(4 * n) / 32768.0),
        Audio.samples(bytes.length / 4, n -> pcm.getShort(4 * n + 2) / 32768.0));
  }

  /** A stored sample of a format's first version. */
  public static byte[] fixture(String name) {
    try (InputStream in = Streams.class.getResourceAsStream("v1/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
