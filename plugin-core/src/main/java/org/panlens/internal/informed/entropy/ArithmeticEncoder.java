package org.panlens.internal.informed.entropy;

import java.io.ByteArrayOutputStream;

/** Writes one block's payload. */
public final class ArithmeticEncoder extends ArithmeticCoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Ends with the one byte that, followed by zeros, lies in the interval. */
  public byte[] finish() {
    bytes.write((int) (low() >> 24) + 1);
    return bytes.toByteArray();
  }

  @Override
  int decide(long split, int bit) {
    return bit;
  }

  @Override
  void shift(int settled) {
    bytes.write(settled);
  }
}
