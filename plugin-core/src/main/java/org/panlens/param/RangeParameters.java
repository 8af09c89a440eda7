package org.panlens.param;

/** A filter: it keeps the bins that measure from low to high, or, inverted, all others. */
public record RangeParameters(Parameter low, Parameter high, Parameter invert) {}
