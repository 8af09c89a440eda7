package org.panlens.bench.informed;

import java.util.Arrays;
import java.util.List;
import org.panlens.bench.song.Clip;
import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.stft.OverlapAdd;

/**
 * The blind baseline of Parvaix and Girin, which is Bofill and Zibulevsky's: with the positions
 * known, each MDCT line goes to the two sources that reach it by the shortest path.
 */
final class ShortestPath {
  private static final int LINES = 1024;

  private ShortestPath() {}

  static List<Clip> separate(Clip mix, double[] positions) {
    List<MixingAxis> axes =
        Arrays.stream(positions)
            .map(position -> (position + 100) / 200 * Math.PI / 2)
            .mapToObj(angle -> new MixingAxis((float) Math.cos(angle), (float) Math.sin(angle)))
            .toList();
    List<Clip> images = axes.stream().map(axis -> new Clip(mix.length())).toList();
    List<OverlapAdd> sums = axes.stream().map(axis -> new OverlapAdd(LINES)).toList();
    Mdct mdct = new Mdct(LINES);
    SlidingWindow window = new SlidingWindow(LINES);
    float[] left = new float[LINES];
    float[] right = new float[LINES];
    for (StereoSource source = mix.source(); window.advance(source); ) {
      mdct.forward(window.left, left);
      mdct.forward(window.right, right);
      float[][] sources = new float[axes.size()][LINES];
      for (int line = 0; line < LINES; line++) {
        split(axes, left[line], right[line], sources, line);
      }
      for (int n = 0; n < sources.length; n++) {
        float[] samples = new float[2 * LINES];
        mdct.inverse(sources[n], samples);
        OverlapAdd sum = sums.get(n);
        axes.get(n).spread(samples, 1, sum.left, sum.right);
        images.get(n).write(sum.left, sum.right, window.older());
        sum.advance();
      }
    }
    return images;
  }

  private static void split(
      List<MixingAxis> axes, float left, float right, float[][] sources, int line) {
    float shortest = Float.POSITIVE_INFINITY;
    for (int i = 0; i < axes.size(); i++) {
      for (int j = 0; j < i; j++) {
        MixingAxis a = axes.get(i);
        MixingAxis b = axes.get(j);
        float determinant = a.left() * b.right() - a.right() * b.left();
        float alongA = (left * b.right() - right * b.left()) / determinant;
        float alongB = (right * a.left() - left * a.right()) / determinant;
        if (Math.abs(alongA) + Math.abs(alongB) < shortest) {
          shortest = Math.abs(alongA) + Math.abs(alongB);
          for (int n = 0; n < sources.length; n++) {
            sources[n][line] = n == i ? alongA : n == j ? alongB : 0;
          }
        }
      }
    }
  }
}
