package org.panlens.bench.score;

import java.util.SortedMap;
import java.util.stream.IntStream;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Song;
import org.panlens.internal.math.Vectors;

/**
 * A mix to take apart.
 *
 * @param song its stems are the sources' images in the mix
 * @param positions for the index of each stem that is asked for, where it is
 */
public record Trial(Song song, SortedMap<Integer, Double> positions) {
  /** How far a source is from the nearest other, in position units. */
  double clearance(int source) {
    return positions.entrySet().stream()
        .filter(other -> other.getKey() != source)
        .mapToDouble(other -> Math.abs(other.getValue() - position(source)))
        .min()
        .orElse(200);
  }

  double position(int source) {
    return positions.getOrDefault(source, 0.0);
  }

  /** What a listener facing a source's position hears of some audio. */
  float[] facing(int source, Clip audio) {
    float[] mono = new float[audio.length()];
    Vectors.addScaled(audio.left, (float) Math.cos(angle(position(source))), mono);
    Vectors.addScaled(audio.right, (float) Math.sin(angle(position(source))), mono);
    return mono;
  }

  BssEval bssEval() {
    return new BssEval(
        IntStream.range(0, song.stems().size())
            .mapToObj(source -> facing(source, song.stems().get(source)))
            .toList());
  }

  static Clip pan(float[] mono, double position) {
    Clip clip = new Clip(mono.length);
    Vectors.addScaled(mono, (float) Math.cos(angle(position)), clip.left);
    Vectors.addScaled(mono, (float) Math.sin(angle(position)), clip.right);
    return clip;
  }

  private static double angle(double position) {
    return (position + 100) * Math.PI / 400;
  }
}
