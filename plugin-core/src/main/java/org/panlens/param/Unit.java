package org.panlens.param;

/** What a parameter's value means, which decides how it is shown, typed and rounded. */
public enum Unit {
  /** -100 to 100, shown as {@code L100}, {@code C}, {@code R35}. */
  POSITION("", 1000),
  /** A distance in position units. */
  WIDTH("", 1000),
  /** A signed distance in position units. */
  MOVE("", 1000),
  /** A plain number, whose top is shown as {@code hard}. */
  SLOPE("", 1000),
  DECIBELS("dB", 1000),
  HERTZ("Hz", 10),
  DEGREES("°", 1000),
  /** 0 for off, 1 for on. */
  SWITCH("", 1),
  /** An index into {@link Parameter#choices()}. */
  CHOICE("", 1),
  MILLISECONDS("ms", 10_000),
  PERCENT("%", 1000);

  private final String symbol;
  private final int stepsPerUnit;

  Unit(String symbol, int stepsPerUnit) {
    this.symbol = symbol;
    this.stepsPerUnit = stepsPerUnit;
  }

  /** The symbol that follows a number, or the empty string. */
  public String symbol() {
    return symbol;
  }

  /** Values are multiples of one over this. */
  public int stepsPerUnit() {
    return stepsPerUnit;
  }
}
