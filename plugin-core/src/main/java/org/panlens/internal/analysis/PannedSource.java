package org.panlens.internal.analysis;

/**
 * A sound that sits at one position.
 *
 * @param position from -100 (left) to 100 (right)
 * @param strength how much evidence there is for it, as a share of the strongest source's. It tells
 *     how clearly the source stands alone more than how loud it is.
 */
public record PannedSource(double position, double strength) {}
