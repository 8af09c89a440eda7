package org.panlens.audio;

import java.util.Arrays;
import java.util.List;

/** How a file stores its samples. */
public enum Encoding {
  PCM_S8(0x01, 8),
  PCM_16(0x02, 16),
  PCM_24(0x03, 24),
  PCM_32(0x04, 32),
  PCM_U8(0x05, 8),
  FLOAT(0x06, 32),
  DOUBLE(0x07, 64),
  VORBIS(0x60, 0),
  OPUS(0x64, 0),
  MP3(0x82, 0),
  /** Any other lossy codec, such as AAC. */
  LOSSY(0x81, 0);

  final int code;
  private final int bits;

  Encoding(int code, int bits) {
    this.code = code;
    this.bits = bits;
  }

  /** Codecs that Panlens does not write count as the smallest encoding that holds them whole. */
  static Encoding ofCode(int code) {
    int widestOf16Bits = 0x41;
    int mpegLayer1 = 0x80;
    Encoding otherwise = code <= widestOf16Bits ? PCM_16 : code == mpegLayer1 ? LOSSY : FLOAT;
    return Arrays.stream(values()).filter(e -> e.code == code).findFirst().orElse(otherwise);
  }

  /** The smallest that holds integers of so many bits. */
  public static Encoding ofBits(int bits) {
    return bits <= 8 ? PCM_U8 : bits <= 16 ? PCM_16 : bits <= 24 ? PCM_24 : PCM_32;
  }

  /** Bits a sample; 0 if lossy. */
  public int bits() {
    return bits;
  }

  public boolean isLossy() {
    return bits == 0;
  }

  public boolean isInteger() {
    return !isLossy() && this != FLOAT && this != DOUBLE;
  }

  /** What to write in its place, best first, where a container cannot hold it. */
  List<Encoding> substitutes() {
    return bits == 8
        ? List.of(this, PCM_S8, PCM_U8, PCM_16, VORBIS, MP3, OPUS)
        : List.of(this, FLOAT, PCM_24, VORBIS, MP3, OPUS);
  }
}
