package org.panlens.bench.train.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panlens.bench.train.audio.Song.Stem;

/** A random stereo mix of an excerpt of a song, with the sources that add up to it. */
public record Mix(Style style, List<Source> sources) {
  public static final int LENGTH = 7 * Song.RATE;
  private static final double LEVEL = 0.03;

  /** How the stems are mixed. */
  public enum Style {
    /** Mono stems anywhere. */
    PANNED,
    /** The same, all sent to one reverb. */
    ROOM,
    /** Stereo stems, several of them in the centre. */
    PRODUCED,
    /** One or two sources, most often in diffuse noise. */
    SPARSE;

    public static Style random(Dice dice) {
      double draw = dice.between(0, 1);
      return draw < 0.36 ? PANNED : draw < 0.5 ? ROOM : draw < 0.93 ? PRODUCED : SPARSE;
    }
  }

  public static Mix of(Song song, Style style, Dice dice) {
    int count =
        style == Style.SPARSE ? 1 + dice.below(2) : dice.oneOf(2, 3, 3, 4, 4, 4, 5, 5, 6, 6);
    int start = dice.below(Song.LENGTH - LENGTH);
    Reverb room = new Reverb(dice.ratioBetween(0.5, 2.5), dice);
    double send = dice.decibels(-20, -7);
    double spread = dice.between(2, 9);
    List<Source> sources = new ArrayList<>();
    for (Stem stem : choose(song, style, count, dice)) {
      float[] audio = Arrays.copyOfRange(stem.audio(), start, start + LENGTH);
      Effects.equalise(audio, dice);
      if (dice.chance(0.12)) {
        Effects.pause(audio, dice);
      }
      double trim = stem.role() == Role.PERCUSSION ? 0.5 : 1;
      Effects.level(audio, LEVEL * trim * dice.decibels(-spread, spread));
      Source source =
          style == Style.PRODUCED
              ? Producer.place(stem.role(), audio, dice)
              : Source.panned(audio, anywhere(dice), 1);
      if (style == Style.ROOM) {
        source.add(room.of(audio, send));
      } else if (style == Style.PRODUCED && stem.role() != Role.BASS && dice.chance(0.4)) {
        source.add(room.of(audio, dice.decibels(-26, -10)));
      }
      sources.add(source);
    }
    if (dice.chance(style == Style.SPARSE ? 0.7 : 0.05)) {
      sources.add(diffuseNoise(LEVEL * dice.decibels(-50, style == Style.SPARSE ? 20 : -10), dice));
    }
    return new Mix(style, sources);
  }

  /** The sum of the sources, as left and right. */
  public float[][] audio() {
    float[][] audio = new float[2][LENGTH];
    for (Source source : sources) {
      Effects.add(audio[0], source.left(), 1);
      Effects.add(audio[1], source.right(), 1);
    }
    return audio;
  }

  private static List<Stem> choose(Song song, Style style, int count, Dice dice) {
    List<Stem> left = new ArrayList<>(song.stems());
    List<Stem> chosen = new ArrayList<>();
    while (chosen.size() < count && !left.isEmpty()) {
      int index = dice.below(left.size());
      if (dice.chance(commonness(left.get(index).role(), style))) {
        chosen.add(left.remove(index));
      }
    }
    return chosen;
  }

  private static double commonness(Role role, Style style) {
    double commonness =
        switch (role) {
          case VOICE, DRUMS, BASS -> 1;
          case CHORDS -> 0.7;
          default -> 0.4;
        };
    return style == Style.PRODUCED && role != Role.VOICE ? 0.2 * commonness : commonness;
  }

  private static double anywhere(Dice dice) {
    return dice.chance(0.9) ? dice.between(-100, 100) : dice.oneOf(-100, 0, 100);
  }

  private static Source diffuseNoise(double rms, Dice dice) {
    float[] noise = Effects.noise(2 * LENGTH, dice);
    Effects.level(noise, rms);
    float[] right = Arrays.copyOfRange(noise, LENGTH, 2 * LENGTH);
    return new Source(0, 0, Arrays.copyOf(noise, LENGTH), right);
  }
}
