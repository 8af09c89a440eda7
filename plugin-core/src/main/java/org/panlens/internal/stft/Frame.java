package org.panlens.internal.stft;

/** The current frame of a mix: all that a method sees. Its arrays are for reading only. */
public final class Frame {
  private final FrameFormat format;
  private final Stft stft;
  private final Spectrum mix;
  private final float[] leftPower;
  private final float[] rightPower;
  private long songPosition;
  private int unbroken;
  private long serial;

  public Frame(FrameFormat format) {
    this(format, new Stft(format));
  }

  private Frame(FrameFormat format, Stft stft) {
    this.format = format;
    this.stft = stft;
    mix = new Spectrum(format.bins());
    leftPower = new float[format.bins()];
    rightPower = new float[format.bins()];
  }

  /** Becomes the frame of these {@code format.size()} samples, the first at the song position. */
  public void analyse(float[] left, float[] right, long songPosition) {
    analyse(left, right, songPosition, format.size());
  }

  /** The same, where the timeline jumped {@code unbroken} samples before the frame's end. */
  public void analyse(float[] left, float[] right, long songPosition, int unbroken) {
    stft.analyse(left, right, mix);
    mix.power(leftPower, rightPower);
    this.songPosition = songPosition;
    this.unbroken = unbroken;
    serial++;
  }

  /** A frame for a part of this one. Its owner writes its spectrum, and calls {@link #follow}. */
  public Frame layer() {
    return new Frame(format, stft);
  }

  /** Becomes the frame of its spectrum as it now is, at the time of the whole. */
  public void follow(Frame whole) {
    mix.power(leftPower, rightPower);
    songPosition = whole.songPosition;
    unbroken = whole.unbroken;
    serial = whole.serial;
  }

  /** Notes that one or more frames went by unanalysed. */
  public void skip() {
    serial++;
  }

  public FrameFormat format() {
    return format;
  }

  /** The transform that made this frame, for the way back. */
  public Stft stft() {
    return stft;
  }

  public Spectrum mix() {
    return mix;
  }

  public float[] leftPower() {
    return leftPower;
  }

  public float[] rightPower() {
    return rightPower;
  }

  /** Where the window's first sample lies in the song, in samples. It may be negative, and jump. */
  public long songPosition() {
    return songPosition;
  }

  /** How many of the newest samples came since the last jump or reset; at most all of them. */
  public int unbroken() {
    return unbroken;
  }

  /** One more than the frame before's, unless frames were skipped between them. */
  public long serial() {
    return serial;
  }
}
