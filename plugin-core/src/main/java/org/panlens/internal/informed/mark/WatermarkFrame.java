package org.panlens.internal.informed.mark;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.stft.OverlapAdd;

/**
 * The layout of one frame of the hidden channel. A line carries n bits as the number, modulo 2ⁿ, of
 * the cell that its value lies in. The top band of both channels holds a label at one bit a line;
 * the label says how many bits each other band's lines carry. See docs/notes/formats.md.
 */
final class WatermarkFrame {
  static final int LINES = 1024;
  static final int BAND = 64;
  static final int VERSION = 1;
  static final int MOST_BITS = 3;

  /** The bands that can carry data: the left channel's, then the right's. */
  static final int SLOTS = 2 * (LINES / BAND - 1);

  /** One step of 16-bit audio. */
  static final float LSB = 1f / 32768;

  /**
   * Rounding to 16 bits moves a line by 0.29 steps rms. Half a cell is 8.7 times that, so a line
   * leaves its cell once in 10¹⁷.
   */
  static final float CELL = 5 * LSB;

  private static final int LABEL_BYTES = 2 * BAND / Byte.SIZE;
  private static final int LABEL_START = LINES - BAND;
  private static final int SEQUENCE_MASK = (1 << 28) - 1;

  /** By channel. */
  final float[][] lines = new float[2][LINES];

  /** By slot. */
  final int[] bits = new int[SLOTS];

  private final Mdct mdct = new Mdct(LINES);
  private int version;
  private int sequence;
  private int key;

  /** The mean square of the change to a line that carries so many bits. */
  static double noise(int bits) {
    double period = (double) CELL * (1 << bits);
    return bits == 0 ? 0 : period * period / 12;
  }

  void analyse(SlidingWindow window) {
    mdct.forward(window.left, lines[0]);
    mdct.forward(window.right, lines[1]);
  }

  /** In bytes. */
  static int capacity(int[] bits) {
    return Arrays.stream(bits).sum() * BAND / Byte.SIZE;
  }

  /** Adds to the sum the change that makes the frame carry a label and the data. */
  void write(int sequence, byte[] data, OverlapAdd sum) {
    long allocation = 0;
    for (int count : bits) {
      allocation = allocation << 2 | count;
    }
    ByteBuffer label = ByteBuffer.allocate(LABEL_BYTES).position(Integer.BYTES);
    label.putInt(VERSION << 24 | (sequence & SEQUENCE_MASK) >> 4);
    label.putLong((long) sequence << 60 | allocation);
    key = checksum(label.array());
    label.putInt(0, key);
    scramble(label.array(), Integer.BYTES);
    float[][] change = new float[2][LINES];
    for (int channel = 0; channel < 2; channel++) {
      hide(label.array(), channel * BAND, 1, lines[channel], LABEL_START, change[channel]);
    }
    byte[] scrambled = Arrays.copyOf(data, capacity(bits));
    scramble(scrambled, 0);
    for (int slot = 0, at = 0; slot < SLOTS; at += BAND * bits[slot++]) {
      hide(scrambled, at, bits[slot], lines[channel(slot)], start(slot), change[channel(slot)]);
    }
    mdct.inverse(change[0], sum.left);
    mdct.inverse(change[1], sum.right);
  }

  /** False if the frame has no label, and so carries nothing. */
  boolean readLabel() {
    byte[] bytes = new byte[LABEL_BYTES];
    for (int channel = 0; channel < 2; channel++) {
      find(lines[channel], LABEL_START, 1, bytes, channel * BAND);
    }
    ByteBuffer label = ByteBuffer.wrap(bytes);
    int stated = label.getInt();
    key = stated;
    scramble(bytes, Integer.BYTES);
    int head = label.getInt();
    long tail = label.getLong();
    version = head >>> 24;
    sequence = (head << 4 | (int) (tail >>> 60)) & SEQUENCE_MASK;
    Arrays.setAll(bits, slot -> (int) (tail >> (2 * (SLOTS - 1 - slot))) & 3);
    return checksum(bytes) == stated;
  }

  /** Follows {@link #readLabel}. */
  byte[] readData() {
    byte[] data = new byte[capacity(bits)];
    for (int slot = 0, at = 0; slot < SLOTS; at += BAND * bits[slot++]) {
      find(lines[channel(slot)], start(slot), bits[slot], data, at);
    }
    scramble(data, 0);
    return data;
  }

  int version() {
    return version;
  }

  boolean hasSequence(int expected) {
    return sequence == (expected & SEQUENCE_MASK);
  }

  static int channel(int slot) {
    return slot / (SLOTS / 2);
  }

  static int start(int slot) {
    return slot % (SLOTS / 2) * BAND;
  }

  private static void hide(
      byte[] data, int at, int bits, float[] lines, int start, float[] change) {
    int period = 1 << bits;
    for (int line = start; bits > 0 && line < start + BAND; line++) {
      int symbol = 0;
      for (int n = 0; n < bits; n++, at++) {
        symbol = symbol << 1 | ((data[at >> 3] >> (7 - (at & 7))) & 1);
      }
      double offset = (double) lines[line] / CELL - (symbol + 0.5);
      change[line] = (float) (CELL * (period * Math.rint(offset / period) - offset));
    }
  }

  private static void find(float[] lines, int start, int bits, byte[] data, int at) {
    for (int line = start; line < start + BAND; line++) {
      int cell = (int) Math.floor((double) lines[line] / CELL);
      for (int place = bits - 1; place >= 0; place--, at++) {
        data[at >> 3] |= (byte) (((cell >> place) & 1) << (7 - (at & 7)));
      }
    }
  }

  /** Regular data would make a click or a tone; scrambled, it makes noise of a known level. */
  private void scramble(byte[] bytes, int from) {
    for (int n = from; n < bytes.length; n++) {
      key = key * 1_664_525 + 1_013_904_223;
      bytes[n] ^= (byte) (key >>> 24);
    }
  }

  private static int checksum(byte[] label) {
    CRC32 crc = new CRC32();
    crc.update(label, Integer.BYTES, LABEL_BYTES - Integer.BYTES);
    return (int) crc.getValue();
  }
}
