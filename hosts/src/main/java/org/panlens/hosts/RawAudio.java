package org.panlens.hosts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The host's files: interleaved floats in the machine's byte order. In memory, an array each. */
public final class RawAudio {
  private RawAudio() {}

  /** The first frames of the channels, as bytes. */
  public static byte[] encode(float[][] channels, int frames) {
    ByteBuffer bytes =
        ByteBuffer.allocate(frames * channels.length * Float.BYTES).order(ByteOrder.nativeOrder());
    for (int frame = 0; frame < frames; frame++) {
      for (float[] channel : channels) {
        bytes.putFloat(channel[frame]);
      }
    }
    return bytes.array();
  }

  public static float[][] decode(byte[] bytes, int channelCount) {
    FloatBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer();
    float[][] channels = new float[channelCount][floats.remaining() / channelCount];
    for (int frame = 0; frame < channels[0].length; frame++) {
      for (float[] channel : channels) {
        channel[frame] = floats.get();
      }
    }
    return channels;
  }

  /** Writes stereo audio to a file, and returns that. */
  public static Path write(Path file, float[][] stereo) throws IOException {
    return Files.write(file, encode(stereo, stereo[0].length));
  }

  public static float[][] read(Path file) throws IOException {
    return decode(Files.readAllBytes(file), 2);
  }
}
