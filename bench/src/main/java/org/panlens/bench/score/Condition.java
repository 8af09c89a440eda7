package org.panlens.bench.score;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.zip.CRC32;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Song;
import org.panlens.internal.math.Vectors;

/** The ways of making a test mix of a song. */
public enum Condition {
  /** Three to six mono stems at uniformly random positions: Marinelli and Kirchhoff's protocol. */
  PANNED,

  /** The same, each stem also sent to one stereo reverb. */
  ROOM,

  /** The stereo stems as they are. The lead vocal is asked for, at the centre. */
  AS_MIXED;

  private static final double PEAK = 0.5;
  private static final double PRE_DELAY_SECONDS = 0.02;
  private static final double DECAY_SECONDS = 1.2;
  private static final double SEND = 0.251;

  /** Empty if the song does not suit. The positions follow from its name and the seed. */
  public Optional<Trial> mix(Song song, int seed) {
    if (this == AS_MIXED) {
      return asMixed(song);
    }
    int count = song.stems().size();
    if (count < 3 || count > 6) {
      return Optional.empty();
    }
    CRC32 name = new CRC32();
    name.update(song.name().getBytes(StandardCharsets.UTF_8));
    RandomGenerator random = new Pcg64(name.getValue() + seed);
    SortedMap<Integer, Double> positions = new TreeMap<>();
    for (int stem = 0; stem < count; stem++) {
      positions.put(stem, 200 * random.nextDouble() - 100);
    }
    Optional<Clip> room =
        this == ROOM ? Optional.of(response(song.sampleRate(), random)) : Optional.empty();
    List<Clip> images = new ArrayList<>();
    positions.forEach(
        (stem, position) -> {
          float[] mono = new float[song.length()];
          Vectors.add(song.stems().get(stem).left, song.stems().get(stem).right, mono);
          Clip dry = Trial.pan(mono, position);
          images.add(room.map(response -> dry.plus(convolve(mono, response), 1)).orElse(dry));
        });
    Song mixed = new Song(song.name(), song.sampleRate(), song.names(), images);
    return Optional.of(new Trial(mixed.peakingAt(PEAK), positions));
  }

  private static Optional<Trial> asMixed(Song song) {
    SortedMap<Integer, Double> positions = new TreeMap<>();
    for (int stem = 0; stem < song.names().size(); stem++) {
      if (List.of("vocals", "lead-vocal").contains(song.names().get(stem))) {
        positions.put(stem, 0.0);
      }
    }
    Clip mix = song.mix();
    Clip swapped = new Clip(mix.length());
    swapped.write(mix.right, mix.left, mix.length());
    boolean stereo = mix.plus(swapped, -1).energy() > 0.04 * mix.energy();
    return stereo && !positions.isEmpty()
        ? Optional.of(new Trial(song.peakingAt(PEAK), positions))
        : Optional.empty();
  }

  /** Decaying noise, different in the two channels and 12 dB under the dry sound. */
  private static Clip response(int rate, RandomGenerator random) {
    Clip tail = new Clip((int) (DECAY_SECONDS * rate));
    for (int n = 0; n < tail.length(); n++) {
      double level = Math.pow(10, -3.0 * n / tail.length());
      tail.left[n] = (float) (level * random.nextGaussian());
      tail.right[n] = (float) (level * random.nextGaussian());
    }
    int delay = (int) (PRE_DELAY_SECONDS * rate);
    return tail.times(SEND / Math.sqrt(tail.energy())).slice(-delay, delay + tail.length());
  }

  private static Clip convolve(float[] mono, Clip response) {
    Transform transform = new Transform(mono.length + response.length());
    double[] spectrum = transform.spectrum(mono);
    double[] left = transform.convolution(spectrum, transform.spectrum(response.left));
    double[] right = transform.convolution(spectrum, transform.spectrum(response.right));
    Clip wet = new Clip(mono.length);
    for (int n = 0; n < mono.length; n++) {
      wet.left[n] = (float) left[n];
      wet.right[n] = (float) right[n];
    }
    return wet;
  }
}
