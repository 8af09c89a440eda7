package org.panlens.cli.stream;

/** Samples on their way through an {@link Effect}. A block never spans two files. */
public final class Block {
  public static final int CAPACITY = 16_384;

  /** By output, then left and right. The first holds the input until the effect replaces it. */
  public final float[][][] outputs;

  public final float[] left;
  public final float[] right;
  public int count;

  /** The first input sample's place in its file. */
  public long start;

  /** Whether the input is the silence after the last file. */
  public boolean pastTheEnd;

  /** Whether it is the last of its pass. */
  boolean last;

  Block(int outputCount) {
    outputs = new float[outputCount][2][CAPACITY];
    left = outputs[0][0];
    right = outputs[0][1];
  }
}
