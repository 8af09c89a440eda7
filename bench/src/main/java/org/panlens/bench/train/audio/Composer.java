package org.panlens.bench.train.audio;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the parts of one song. They share a key, chords and a beat, so their partials and onsets
 * collide as a band's do.
 */
final class Composer {
  /** Times are in seconds, the pitch is a MIDI key and the strength at most 1. */
  record Note(double start, double length, int key, double strength) {
    double hertz() {
      return 440 * Math.pow(2, (key - 69) / 12.0);
    }
  }

  private static final int[] MAJOR = {0, 2, 4, 5, 7, 9, 11};
  private static final int STEPS_A_BAR = 16;

  private final Dice dice;
  private final double step;
  private final int steps;
  private final int tonic;
  private final int[] roots = new int[8];
  private final int stepsAChord;
  private final double looseness;

  Composer(Dice dice) {
    this.dice = dice;
    step = 15 / dice.between(65, 165);
    steps = (int) (Song.SECONDS / step);
    tonic = dice.below(12) - 4;
    stepsAChord = dice.oneOf(8, 16, 16, 32, 128);
    looseness = dice.chance(0.4) ? 0 : dice.between(0.005, 0.03);
    for (int i = 0; i < roots.length; i++) {
      roots[i] = dice.below(6);
    }
  }

  List<Note> write(Role role) {
    List<Note> notes = new ArrayList<>();
    switch (role) {
      case DRUMS -> {
        hits(notes, dice.oneOf(35, 36), 8, 0.15);
        backbeat(notes, dice.oneOf(37, 38, 38, 39, 40, 40));
        if (dice.chance(0.8)) {
          hits(notes, dice.oneOf(42, 42, 44, 46, 51, 59), dice.oneOf(1, 2, 2, 4), 0.1);
        }
        hits(notes, dice.oneOf(41, 45, 46, 48, 49, 57), 32, 0.05);
      }
      case PERCUSSION -> {
        for (int piece = dice.below(3); piece >= 0; piece--) {
          int key = dice.oneOf(36, 39, 42, 42, 44, 46, 51, 54, 56, 62, 63, 69, 70, 82);
          hits(notes, key, dice.oneOf(1, 2, 4, 8), 0.25);
        }
      }
      case BASS -> riff(notes, dice.oneOf(17, 19, 21), dice.chance(0.5), 0, 0, 0, 0, 4, 7, 2);
      case ARPEGGIO -> riff(notes, 28 + dice.below(14), true, 0, 2, 4, 7, 9);
      case CHORDS -> chords(notes);
      case LEAD, VOICE ->
          melody(notes, role == Role.VOICE ? 30 + dice.below(10) : 29 + dice.below(16));
    }
    return notes;
  }

  private void hits(List<Note> notes, int key, int every, double extras) {
    boolean[] pattern = pattern(every, extras);
    double strength = dice.between(0.6, 1);
    for (int at = 0; at < steps; at++) {
      if (pattern[at % pattern.length]) {
        notes.add(note(at, 2, key, strength));
      }
    }
  }

  private void backbeat(List<Note> notes, int key) {
    for (int at = 0; at < steps; at++) {
      if (at % 8 == 4 || dice.chance(0.05)) {
        notes.add(note(at, 2, key, 1));
      }
    }
  }

  private void riff(List<Note> notes, int lowest, boolean busy, int... intervals) {
    boolean[] pattern = pattern(busy ? dice.oneOf(1, 2, 2, 4) : dice.oneOf(4, 8, 16), 0.12);
    double held = dice.between(0.5, busy ? 1.4 : 1);
    for (int at = 0; at < steps; at++) {
      if (pattern[at % pattern.length]) {
        int key = key(lowest + Math.floorMod(root(at) - lowest, 7) + dice.oneOf(intervals));
        notes.add(note(at, held * gap(pattern, at), key, 0.9));
      }
    }
  }

  private void chords(List<Note> notes) {
    boolean[] pattern = pattern(dice.oneOf(2, 4, 8, 16, 16), dice.chance(0.5) ? 0 : 0.15);
    int[] voicing =
        dice.oneOf(
            List.of(
                new int[] {0, 4, 7},
                new int[] {0, 2, 4},
                new int[] {2, 4, 7, 13},
                new int[] {0, 4, 7, 9, 11, 14}));
    int octave = dice.oneOf(3, 4, 4, 5);
    double held = dice.chance(0.7) ? 1 : dice.between(0.3, 0.9);
    double strum = dice.chance(0.5) ? 0 : dice.between(0.02, 0.12);
    for (int at = 0; at < steps; at++) {
      for (int i = 0; i < voicing.length && pattern[at % pattern.length]; i++) {
        int key = key(7 * octave + root(at) + voicing[i]);
        notes.add(note(at + i * strum, held * gap(pattern, at), key, 0.8));
      }
    }
  }

  private void melody(List<Note> notes, int middle) {
    int pace = dice.oneOf(1, 1, 2, 2, 4);
    double rests = dice.between(0.03, 0.25);
    boolean harmony = dice.chance(0.15);
    int degree = middle;
    for (int at = dice.chance(0.3) ? dice.below(24) : 0; at < steps; ) {
      int length = pace * dice.oneOf(1, 1, 2, 2, 3, 4);
      degree = Math.max(middle - 4, Math.min(middle + 5, degree + dice.below(5) - 2));
      notes.add(note(at, 0.97 * length, key(degree), 0.9));
      if (harmony) {
        notes.add(note(at, 0.97 * length, key(degree + 2), 0.8));
      }
      at += length + (dice.chance(rests) ? 2 + dice.below(12) : 0);
    }
  }

  private boolean[] pattern(int every, double extras) {
    boolean[] pattern = new boolean[2 * STEPS_A_BAR];
    for (int at = 0; at < pattern.length; at++) {
      pattern[at] = at == 0 || dice.chance(at % every == 0 ? 0.92 : extras);
    }
    return pattern;
  }

  private static int gap(boolean[] pattern, int at) {
    int gap = 1;
    while (!pattern[(at + gap) % pattern.length]) {
      gap++;
    }
    return gap;
  }

  private int root(int at) {
    return roots[at / stepsAChord % roots.length];
  }

  private int key(int degree) {
    return 12 * (degree / 7) + MAJOR[degree % 7] + tonic;
  }

  private Note note(double at, double length, int key, double strength) {
    double start = Math.min(at * step + dice.between(0, looseness), Song.SECONDS - 0.02);
    double seconds = Math.min(length * step, Song.SECONDS - start);
    return new Note(start, seconds, key, strength * dice.between(0.7, 1));
  }
}
