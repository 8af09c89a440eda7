package org.panlens.bench.train.audio;

/**
 * A stem's stereo image in a mix.
 *
 * @param position from -100 to 100
 * @param presence how far it counts as being there: 1 for a point, 0 for a diffuse sound
 */
@SuppressWarnings("ArrayRecordComponent")
public record Source(double position, double presence, float[] left, float[] right) {
  static Source panned(float[] audio, double position, double presence) {
    Source source =
        new Source(position, presence, new float[audio.length], new float[audio.length]);
    Effects.add(source.left, audio, Math.cos(source.angle()));
    Effects.add(source.right, audio, Math.sin(source.angle()));
    return source;
  }

  void add(float[][] stereo) {
    Effects.add(left, stereo[0], 1);
    Effects.add(right, stereo[1], 1);
  }

  /** Adds a signal at right angles to the source's direction, which widens it. */
  void addSide(float[] side, double gain) {
    Effects.add(left, side, -gain * Math.sin(angle()));
    Effects.add(right, side, gain * Math.cos(angle()));
  }

  private double angle() {
    return (position + 100) * Math.PI / 400;
  }
}
