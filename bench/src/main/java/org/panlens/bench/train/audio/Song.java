package org.panlens.bench.train.audio;

import java.util.ArrayList;
import java.util.List;
import org.panlens.bench.train.audio.Composer.Note;

/** A made-up multitrack recording: eight mono stems, equally loud. */
public record Song(List<Stem> stems) {
  public static final int RATE = 44100;
  static final int SECONDS = 10;
  static final int LENGTH = SECONDS * RATE;

  /** One track. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Stem(Role role, float[] audio) {}

  /** Needs FluidSynth and eSpeak NG. The same dice give the same song. */
  public static Song generate(Dice dice) {
    List<Role> roles = new ArrayList<>(List.of(Role.values()));
    roles.add(dice.oneOf(List.of(Role.CHORDS, Role.CHORDS, Role.LEAD, Role.VOICE)));
    Composer composer = new Composer(dice);
    Sampler sampler = new Sampler(dice);
    double electronic = dice.chance(0.3) ? 0.7 : 0.08;
    List<Stem> stems = new ArrayList<>();
    List<Role> sampled = new ArrayList<>();
    for (Role role : roles) {
      List<Note> notes = composer.write(role);
      if (role == Role.VOICE && dice.chance(0.88)) {
        stems.add(new Stem(role, dice.chance(0.6) ? Voices.sing(notes, dice) : Voices.speak(dice)));
      } else if (role != Role.VOICE && dice.chance(electronic)) {
        boolean struck = role == Role.DRUMS || role == Role.PERCUSSION;
        float[] audio = struck ? Synthesizer.drums(notes, dice) : Synthesizer.tones(notes, dice);
        stems.add(new Stem(role, audio));
      } else {
        sampler.add(role, notes);
        sampled.add(role);
      }
    }
    List<float[]> played = sampler.play();
    for (int i = 0; i < played.size(); i++) {
      stems.add(new Stem(sampled.get(i), played.get(i)));
    }
    stems.removeIf(stem -> Effects.rms(stem.audio()) < 1e-6);
    stems.forEach(stem -> produce(stem, dice));
    return new Song(stems);
  }

  private static void produce(Stem stem, Dice dice) {
    float[] audio = stem.audio();
    boolean amplified = stem.role() == Role.CHORDS || stem.role() == Role.LEAD;
    if (dice.chance(amplified ? 0.25 : 0.07)) {
      Effects.distort(audio, dice);
    }
    if (stem.role() != Role.BASS) {
      if (dice.chance(0.15)) {
        Effects.echo(audio, dice);
      }
      if (dice.chance(0.6)) {
        Reverb room = new Reverb(dice.ratioBetween(0.2, 2), dice);
        Effects.add(audio, room.of(audio, dice.decibels(-18, 2))[0], 1);
      }
    }
    if (dice.chance(0.4)) {
      Effects.compress(audio, dice);
    }
    Effects.level(audio, 1);
    if (dice.chance(0.5)) {
      Effects.add(audio, Effects.noise(LENGTH, dice), dice.decibels(-70, -35));
    }
  }
}
