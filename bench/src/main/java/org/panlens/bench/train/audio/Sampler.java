package org.panlens.bench.train.audio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.panlens.PanlensException;
import org.panlens.bench.command.Tool;
import org.panlens.bench.train.audio.Composer.Note;

/** Plays parts on General MIDI instruments, one after another in a single run of FluidSynth. */
final class Sampler {
  private static final Path FLUID = Path.of("/usr/share/sounds/sf2/FluidR3_GM.sf2");
  private static final Path CSOUND = Path.of("/usr/share/sounds/sf2/sf_GMbank.sf2");
  private static final int DRUM_CHANNEL = 9;
  private static final int ALL_SOUND_OFF = 120;
  private static final int TICKS_A_SECOND = 960;
  private static final double TURN = Song.SECONDS + 0.2;

  private final Dice dice;
  private final Sequence sequence;
  private final Track track;
  private int parts;

  Sampler(Dice dice) {
    this.dice = dice;
    try {
      sequence = new Sequence(Sequence.PPQ, TICKS_A_SECOND / 2);
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
    track = sequence.createTrack();
  }

  void add(Role role, List<Note> notes) {
    int channel = role == Role.DRUMS || role == Role.PERCUSSION ? DRUM_CHANNEL : parts;
    send(0, ShortMessage.PROGRAM_CHANGE, channel, program(role), 0);
    for (Note note : notes) {
      send(note.start(), ShortMessage.NOTE_ON, channel, note.key(), (int) (120 * note.strength()));
      send(note.start() + 0.99 * note.length(), ShortMessage.NOTE_OFF, channel, note.key(), 0);
    }
    if (channel != DRUM_CHANNEL) {
      bend(channel, role == Role.LEAD || role == Role.VOICE ? dice.between(0, 1800) : 0);
    }
    send(Song.SECONDS + 0.1, ShortMessage.CONTROL_CHANGE, channel, ALL_SOUND_OFF, 0);
    parts++;
  }

  /** The parts in the order of their adding. */
  List<float[]> play() {
    List<float[]> stems = new ArrayList<>();
    if (parts == 0) {
      return stems;
    }
    FloatBuffer stereo = ByteBuffer.wrap(render()).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    for (int part = 0; part < parts; part++) {
      float[] stem = new float[Song.LENGTH];
      int start = 2 * (int) (part * TURN * Song.RATE);
      for (int i = 0; i < stem.length && start + 2 * i < stereo.limit(); i++) {
        stem[i] = stereo.get(start + 2 * i) + stereo.get(start + 2 * i + 1);
      }
      stems.add(stem);
    }
    return stems;
  }

  private int program(Role role) {
    return switch (role) {
      case DRUMS, PERCUSSION -> dice.oneOf(0, 0, 8, 16, 24, 25, 32, 40);
      case BASS -> dice.chance(0.9) ? 32 + dice.below(8) : dice.oneOf(0, 42, 43, 58);
      case CHORDS ->
          dice.chance(0.45)
              ? 24 + dice.below(7)
              : dice.oneOf(
                  0, 0, 1, 2, 4, 5, 7, 16, 17, 18, 21, 44, 48, 49, 50, 52, 61, 62, 89, 90, 95);
      case ARPEGGIO ->
          dice.chance(0.8) ? dice.below(32) : dice.oneOf(45, 46, 80, 81, 105, 108, 114);
      case LEAD ->
          dice.chance(0.6) ? 56 + dice.below(32) : dice.oneOf(22, 26, 29, 30, 40, 41, 42, 48);
      case VOICE -> dice.oneOf(52, 53, 54, 85);
    };
  }

  /** No player is quite in tune, and a soloist adds vibrato. */
  private void bend(int channel, double depth) {
    double tuning = dice.chance(0.4) ? 0 : dice.between(-400, 400);
    double speed = dice.between(28, 42);
    for (double time = 0; time < (depth > 0 ? Song.SECONDS : 0.01); time += 0.012) {
      int bend = (int) (8192 + tuning + depth * Math.sin(speed * time) * Math.sin(1.3 * time));
      send(time, ShortMessage.PITCH_BEND, channel, bend & 127, bend >> 7);
    }
  }

  private void send(double time, int command, int channel, int first, int second) {
    try {
      long tick = Math.round((parts * TURN + time) * TICKS_A_SECOND);
      track.add(new MidiEvent(new ShortMessage(command, channel, first, second), tick));
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }

  private byte[] render() {
    Path font = dice.chance(0.8) ? FLUID : CSOUND;
    if (!Files.exists(font)) {
      throw new PanlensException(
          font
              + " is missing: install the Debian packages fluid-soundfont-gm and csound-soundfont");
    }
    try {
      Path midi = Files.createTempFile("panlens", ".mid");
      try {
        MidiSystem.write(sequence, 0, midi.toFile());
        String options = "-qni -R0 -C0 -o synth.dynamic-sample-loading=1 -T raw -O float -E little";
        List<String> command = new ArrayList<>(List.of(("fluidsynth " + options).split(" ")));
        command.addAll(List.of("-r", "" + Song.RATE, "-F", "-", font.toString(), midi.toString()));
        return Tool.run(command);
      } finally {
        Files.delete(midi);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
