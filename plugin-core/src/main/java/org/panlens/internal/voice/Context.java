package org.panlens.internal.voice;

import org.panlens.internal.math.Functions;

/** Lets a frame's regions hear each other, and then lets each remember its past. */
final class Context {
  private final int channels;
  private final Lstm upwards;
  private final Lstm downwards;
  private final Convolution afterAcross;
  private final Lstm along;
  private final Convolution afterAlong;
  private final float[] rows;

  Context(VoiceWeights weights, String name, int regions, int channels) {
    this.channels = channels;
    upwards = new Lstm(weights, name.concat(".across"), "", regions, channels);
    downwards = new Lstm(weights, name.concat(".across"), "_reverse", regions, channels);
    afterAcross = new Convolution(weights, name.concat(".after_across"), regions, channels);
    along = new Lstm(weights, name.concat(".along"), "", regions, channels);
    afterAlong = new Convolution(weights, name.concat(".after_along"), regions, channels);
    rows = new float[regions * channels];
  }

  void reset() {
    along.reset();
  }

  float[] apply(float[] in) {
    normalise(in);
    float[] up = upwards.acrossRows(rows, 1);
    float[] down = downwards.acrossRows(rows, -1);
    int half = channels / 2;
    for (int at = 0; at < up.length; at += half) {
      System.arraycopy(up, at, rows, 2 * at, half);
      System.arraycopy(down, at, rows, 2 * at + half, half);
    }
    float[] heard = afterAcross.apply(rows, in);
    normalise(heard);
    return afterAlong.apply(along.alongTime(rows), heard);
  }

  /** Gives each row a mean of 0 and a variance of 1. */
  private void normalise(float[] in) {
    for (int first = 0; first < in.length; first += channels) {
      float sum = 0;
      float squares = 0;
      for (int i = first; i < first + channels; i++) {
        sum += in[i];
        squares += in[i] * in[i];
      }
      float mean = sum / channels;
      float scale = 1 / Functions.sqrt(Math.abs(squares / channels - mean * mean) + 1e-3f);
      for (int i = first; i < first + channels; i++) {
        rows[i] = (in[i] - mean) * scale;
      }
    }
  }
}
