package org.panlens.bench.train.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panlens.bench.train.audio.Song.Stem;

/** A random stereo mix of an excerpt of a song, with the sources that add up to it. */
public record Mix(Style style, List<Source> sources) {
  public static final int LENGTH = 7 * Song.RATE;

  /** How the stems are mixed. */
  public enum Style {
    /** Mono stems anywhere. */
    PANNED,
    /** The same, all sent to one reverb. */
    ROOM,
    /** As on a record: voice, bass and drums share the centre, and much else is wide. */
    PRODUCED,
    /** One or two sources, perhaps in diffuse noise. */
    SPARSE;

    public static Style random(Dice dice) {
      double draw = dice.between(0, 1);
      return draw < 0.52 ? PANNED : draw < 0.72 ? ROOM : draw < 0.95 ? PRODUCED : SPARSE;
    }
  }

  /**
   * A stereo image.
   *
   * @param position from -100 to 100
   * @param presence how far it counts as being there: 1 for a point, 0 for a diffuse sound
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Source(double position, double presence, float[] left, float[] right) {}

  public static Mix of(Song song, Style style, Dice dice) {
    int count =
        style == Style.SPARSE ? 1 + dice.below(2) : dice.oneOf(2, 3, 3, 4, 4, 4, 5, 5, 6, 6);
    int start = dice.below(Song.LENGTH - LENGTH);
    Reverb room = new Reverb(dice.ratioBetween(0.5, 2.5), dice);
    double send = dice.decibels(-20, -7);
    double spread = dice.between(2, 9);
    List<Source> sources = new ArrayList<>();
    for (Stem stem : choose(song, style == Style.PRODUCED ? count + 1 : count, dice)) {
      float[] audio = Arrays.copyOfRange(stem.audio(), start, start + LENGTH);
      Effects.equalise(audio, dice);
      if (dice.chance(0.12)) {
        Effects.pause(audio, dice);
      }
      double trim = stem.role() == Role.PERCUSSION ? 0.5 : 1;
      Effects.level(audio, 0.03 * trim * dice.decibels(-spread, spread));
      Source source =
          style == Style.PRODUCED
              ? produce(stem.role(), audio, dice)
              : pan(audio, anywhere(dice), 1);
      if (style == Style.ROOM) {
        add(source, room.of(audio, send));
      } else if (style == Style.PRODUCED && stem.role() != Role.BASS && dice.chance(0.6)) {
        add(source, room.of(audio, dice.decibels(-24, -9)));
      }
      sources.add(source);
    }
    if (dice.chance(style == Style.SPARSE ? 0.7 : 0.05)) {
      sources.add(diffuseNoise(0.03 * dice.decibels(-50, style == Style.SPARSE ? 20 : -10), dice));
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

  /** Drums, bass and voice are in most mixes. */
  private static List<Stem> choose(Song song, int count, Dice dice) {
    List<Stem> left = new ArrayList<>(song.stems());
    List<Stem> chosen = new ArrayList<>();
    while (chosen.size() < count && !left.isEmpty()) {
      int index = dice.below(left.size());
      if (isBackbone(left.get(index).role()) || dice.chance(0.45)) {
        chosen.add(left.remove(index));
      }
    }
    return chosen;
  }

  private static boolean isBackbone(Role role) {
    return role == Role.DRUMS || role == Role.BASS || role == Role.VOICE;
  }

  private static double anywhere(Dice dice) {
    return dice.chance(0.9) ? dice.between(-100, 100) : dice.oneOf(-100, 0, 100);
  }

  private static Source produce(Role role, float[] audio, Dice dice) {
    boolean narrow = dice.chance(role == Role.BASS || role == Role.VOICE ? 0.8 : 0.35);
    if (narrow) {
      return pan(audio, isBackbone(role) && dice.chance(0.85) ? 0 : anywhere(dice), 1);
    }
    double sideDecibels = isBackbone(role) ? dice.between(-22, -6) : dice.between(-12, 0);
    double position = dice.chance(0.6) ? dice.between(-8, 8) : dice.between(-60, 60);
    double presence = Math.max(0, Math.min(1, (-8 - sideDecibels) / 10));
    Source source = pan(audio, position, presence);
    float[] side =
        dice.chance(0.5)
            ? Effects.delayed(audio, dice)
            : new Reverb(dice.ratioBetween(0.05, 0.5), dice).of(audio, Math.sqrt(2))[0];
    double gain = Math.pow(10, sideDecibels / 20);
    double angle = angle(position);
    Effects.add(source.left(), side, -gain * Math.sin(angle));
    Effects.add(source.right(), side, gain * Math.cos(angle));
    return source;
  }

  private static Source diffuseNoise(double rms, Dice dice) {
    float[] noise = Effects.noise(2 * LENGTH, dice);
    Effects.level(noise, rms);
    return new Source(
        0, 0, Arrays.copyOf(noise, LENGTH), Arrays.copyOfRange(noise, LENGTH, 2 * LENGTH));
  }

  private static Source pan(float[] audio, double position, double presence) {
    Source source = new Source(position, presence, new float[LENGTH], new float[LENGTH]);
    Effects.add(source.left(), audio, Math.cos(angle(position)));
    Effects.add(source.right(), audio, Math.sin(angle(position)));
    return source;
  }

  private static void add(Source source, float[][] stereo) {
    Effects.add(source.left(), stereo[0], 1);
    Effects.add(source.right(), stereo[1], 1);
  }

  private static double angle(double position) {
    return (position + 100) * Math.PI / 400;
  }
}
