package org.panlens.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The header of a WAV file on a pipe, where libsndfile cannot go back to fill in the sizes. */
final class StreamedWav {
  private static final int HEADER_BYTES = 44;
  private static final int UNKNOWN_SIZE = 0xFFFFFFFF;
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;

  private StreamedWav() {}

  static ByteBuffer header(AudioFormat format) {
    boolean known = format.fitsIn4Gigabytes();
    long dataBytes = format.frames() * format.bytesPerFrame();
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(US_ASCII))
        .putInt(known ? (int) (dataBytes + HEADER_BYTES - 8) : UNKNOWN_SIZE)
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(16)
        .putShort(format.encoding().isInteger() ? PCM : IEEE_FLOAT)
        .putShort((short) format.channels())
        .putInt(format.sampleRate())
        .putInt(format.sampleRate() * format.bytesPerFrame())
        .putShort((short) format.bytesPerFrame())
        .putShort((short) format.encoding().bits())
        .put("data".getBytes(US_ASCII))
        .putInt(known ? (int) dataBytes : UNKNOWN_SIZE)
        .flip();
  }
}
