package org.panlens.internal.informed.entropy;

/**
 * An adaptive binary arithmetic coder, in either direction. Each method takes the value to encode
 * and returns it; a decoder ignores the argument and returns what it reads. So a layer's syntax is
 * written once, and the two directions cannot disagree.
 */
public abstract sealed class ArithmeticCoder permits ArithmeticEncoder, ArithmeticDecoder {
  /** The size of the model for one kind of number. */
  public static final int NUMBER_CONTEXTS = 32;

  static final long ALL_ONES = 0xFFFF_FFFFL;

  private static final int LARGEST_EXPONENT = 15;

  /** The largest that {@link #number} can carry. */
  public static final int LARGEST_NUMBER = (2 << LARGEST_EXPONENT) - 2;

  private long low;
  private long high = ALL_ONES;

  /** Codes a bit under one of a model's contexts, which learns from it. */
  public final int bit(ContextModel model, int context, int bit) {
    int coded = code(model.chanceOfOne(context), bit);
    model.learn(context, coded);
    return coded;
  }

  /** Codes bits that have no pattern, the highest first. */
  public final int raw(int count, int value) {
    int coded = 0;
    for (int place = count - 1; place >= 0; place--) {
      coded = 2 * coded + code(ContextModel.EVEN, (value >> place) & 1);
    }
    return coded;
  }

  /** Codes a number from 0 in Elias's gamma code, with its exponent and first digit modelled. */
  public final int number(ContextModel model, int kind, int value) {
    int first = kind * NUMBER_CONTEXTS;
    int wanted = 31 - Integer.numberOfLeadingZeros(value + 1);
    int exponent = 0;
    while (exponent < LARGEST_EXPONENT
        && bit(model, first + exponent, exponent < wanted ? 1 : 0) == 1) {
      exponent++;
    }
    if (exponent == 0) {
      return 0;
    }
    int rest = exponent - 1;
    int lead = bit(model, first + NUMBER_CONTEXTS / 2 + exponent, ((value + 1) >> rest) & 1);
    return ((2 + lead) << rest) + raw(rest, value + 1) - 1;
  }

  /** Codes a magnitude and, unless that is 0, a sign. */
  public final int signed(ContextModel model, int kind, int value) {
    int magnitude = number(model, kind, Math.abs(value));
    return magnitude != 0 && raw(1, value < 0 ? 1 : 0) == 1 ? -magnitude : magnitude;
  }

  /** The bit: a one takes the interval up to and including the split. */
  abstract int decide(long split, int bit);

  /** The interval's ends agree on their top byte, which now leaves. */
  abstract void shift(int settled);

  final long low() {
    return low;
  }

  final void restart() {
    low = 0;
    high = ALL_ONES;
  }

  private int code(int chanceOfOne, int bit) {
    long split = low + (((high - low) * chanceOfOne) >> ContextModel.PRECISION);
    int coded = decide(split, bit);
    if (coded == 1) {
      high = split;
    } else {
      low = split + 1;
    }
    while (low >> 24 == high >> 24) {
      shift((int) (low >> 24));
      low = (low << 8) & ALL_ONES;
      high = ((high << 8) | 0xFF) & ALL_ONES;
    }
    return coded;
  }
}
