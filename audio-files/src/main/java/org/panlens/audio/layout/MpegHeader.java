package org.panlens.audio.layout;

import java.io.IOException;

/** The four bytes that start a frame of MPEG audio, as in ISO 11172-3 and 13818-3. */
record MpegHeader(int bits) {
  /** For MPEG-1's three layers, then for MPEG-2's layer 1 and its other two. */
  private static final int[][] KILOBITS = {
    {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448, 0},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0},
    {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256, 0},
    {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0}
  };

  private static final int[] HERTZ = {44_100, 48_000, 32_000, 0};

  /** The sync bits, version, layer and rate. */
  private static final int SAME_THROUGHOUT = 0xFFFE0C00;

  static MpegHeader at(FileBytes file, long at) throws IOException {
    return new MpegHeader((int) file.big(at, 4));
  }

  /** False also for the free format, whose frames do not say their size. */
  boolean isValid() {
    return bits >>> 21 == 0x7FF && version() != 1 && layer() < 4 && kilobits() * sampleRate() > 0;
  }

  boolean continues(MpegHeader first) {
    return isValid() && ((bits ^ first.bits) & SAME_THROUGHOUT) == 0 && isMono() == first.isMono();
  }

  int sampleRate() {
    return HERTZ[(bits >> 10) & 3] / (isMpeg1() ? 1 : version() == 2 ? 2 : 4);
  }

  int samples() {
    return layer() == 1 ? 384 : layer() == 2 || isMpeg1() ? 1152 : 576;
  }

  /** The frame's size, with this header. */
  int bytes() {
    int slot = layer() == 1 ? 4 : 1;
    int padding = (bits >> 9) & 1;
    return slot * (samples() / 8 / slot * 1000 * kilobits() / sampleRate() + padding);
  }

  /** How far into a frame of layer 3 its side information ends. */
  int endOfSideInformation() {
    return 4 + (isMpeg1() ? (isMono() ? 17 : 32) : (isMono() ? 9 : 17));
  }

  private int kilobits() {
    return KILOBITS[isMpeg1() ? layer() - 1 : layer() == 1 ? 3 : 4][(bits >> 12) & 15];
  }

  private int version() {
    return (bits >> 19) & 3;
  }

  private boolean isMpeg1() {
    return version() == 3;
  }

  private int layer() {
    return 4 - ((bits >> 17) & 3);
  }

  private boolean isMono() {
    return ((bits >> 6) & 3) == 3;
  }
}
