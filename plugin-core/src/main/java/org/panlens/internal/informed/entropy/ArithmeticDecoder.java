package org.panlens.internal.informed.entropy;

/** Reads payloads. Any bytes decode to something, and zeros follow their end. */
public final class ArithmeticDecoder extends ArithmeticCoder {
  private byte[] bytes = {};
  private int next;
  private long value;

  public void open(byte[] payload) {
    restart();
    bytes = payload;
    next = 0;
    for (int n = 0; n < Integer.BYTES; n++) {
      shift(0);
    }
  }

  @Override
  int decide(long split, int bit) {
    return value <= split ? 1 : 0;
  }

  @Override
  void shift(int settled) {
    int fresh = next < bytes.length ? Byte.toUnsignedInt(bytes[next++]) : 0;
    value = ((value << 8) | fresh) & ALL_ONES;
  }
}
