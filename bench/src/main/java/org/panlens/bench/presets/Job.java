package org.panlens.bench.presets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panlens.Processor;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Song;
import org.panlens.internal.math.Functions;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;

/**
 * What a preset is for, in terms of a song's stems.
 *
 * @param trial empty where the song does not suit the job
 */
record Job(String preset, Function<Song, Optional<Trial>> trial) {
  /** A mix, and what someone with its stems would have made of it. */
  record Trial(int sampleRate, Clip mix, Clip wanted) {}

  private static final double OFF = Double.NEGATIVE_INFINITY;

  /** Where a song's stems go, in turn, for the panning jobs. */
  private static final double[] SPREAD = {0, -100, 60, 100, -35, 0, 35, -60};

  static final List<Job> ALL =
      List.of(
          balance("isolate-vocal", 0, OFF),
          balance("remove-vocal", OFF, 0),
          balance("vocal-up", 3, 0),
          balance("vocal-down", -3, 0),
          balance("dialogue-lift", 3, -5),
          balance("band-down", 0, -6),
          moveVoice("vocal-left", -50),
          moveVoice("vocal-right", 50),
          onTrueVoice("de-ess-vocal"),
          onTrueVoice("even-out-vocal"),
          repan("solo-left", position -> position < 0 ? position : Double.NaN),
          repan("solo-right", position -> position > 0 ? position : Double.NaN),
          sixties("centre-a-hard-panned-voice", 100),
          sixties("centre-a-voice-from-the-left", -100),
          repan("swap-sides", position -> -position),
          repan(
              "narrow-the-sides", position -> Math.abs(position) == 100 ? position / 2 : position));

  /** Songs with a voice, in their own stereo mix, get these gains in decibels. */
  private static Job balance(String preset, double voiceGain, double restGain) {
    return onVoice(
        preset, (voice, rate) -> voice.times(Functions.decibelsToFactor(voiceGain)), restGain);
  }

  /** Their voice is turned by so many position units, reverb and all. */
  private static Job moveVoice(String preset, double distance) {
    double angle = distance * Math.PI / 400;
    return onVoice(
        preset,
        (voice, rate) -> {
          Clip quarterTurn = new Clip(voice.length());
          quarterTurn.write(voice.times(-1).right, voice.left, voice.length());
          return voice.times(Math.cos(angle)).plus(quarterTurn, Math.sin(angle));
        },
        0);
  }

  /** The preset's zone, with no choice of stems, acts on their voice alone. */
  private static Job onTrueVoice(String preset) {
    Settings settings = PresetLibrary.standard().find(preset).settings().with("zone1.voice", "any");
    return onVoice(preset, (voice, rate) -> voice.through(new Processor(rate, settings)), 0);
  }

  private static Job onVoice(
      String preset, BiFunction<Clip, Integer, Clip> change, double restGain) {
    return new Job(
        preset,
        song -> {
          Clip mix = song.mix();
          return voiceOf(song)
              .filter(voice -> isStereo(mix))
              .map(song.stems()::get)
              .map(
                  voice ->
                      mix.plus(voice, -1)
                          .times(Functions.decibelsToFactor(restGain))
                          .plus(change.apply(voice, song.sampleRate()), 1))
              .map(wanted -> new Trial(song.sampleRate(), mix, wanted));
        });
  }

  /** Songs of four or more stems are spread out, and each position goes to another, or NaN. */
  private static Job repan(String preset, DoubleUnaryOperator destination) {
    return new Job(
        preset,
        song ->
            Optional.of(song)
                .filter(suits -> song.stems().size() >= 4)
                .map(
                    suits ->
                        trial(
                            song,
                            stem -> SPREAD[stem],
                            stem -> destination.applyAsDouble(SPREAD[stem]))));
  }

  /** The voice is on one side, and the band in the centre and on the other. */
  private static Job sixties(String preset, double side) {
    IntToDoubleFunction band = stem -> stem % 2 == 0 ? -side : 0;
    return new Job(
        preset,
        song ->
            voiceOf(song)
                .map(
                    voice ->
                        trial(
                            song,
                            stem -> stem == voice ? side : band.applyAsDouble(stem),
                            stem -> stem == voice ? 0 : band.applyAsDouble(stem))));
  }

  private static Trial trial(Song song, IntToDoubleFunction from, IntToDoubleFunction to) {
    return new Trial(song.sampleRate(), placed(song, from), placed(song, to));
  }

  private static Clip placed(Song song, IntToDoubleFunction position) {
    return IntStream.range(0, song.stems().size())
        .filter(stem -> !Double.isNaN(position.applyAsDouble(stem)))
        .mapToObj(stem -> song.stems().get(stem).monoAt(position.applyAsDouble(stem)))
        .reduce(new Clip(song.length()), (sum, image) -> sum.plus(image, 0.05));
  }

  private static Optional<Integer> voiceOf(Song song) {
    int index = Math.max(song.names().indexOf("vocals"), song.names().indexOf("lead-vocal"));
    return index < 0 ? Optional.empty() : Optional.of(index);
  }

  private static boolean isStereo(Clip mix) {
    return IntStream.range(0, mix.length())
            .mapToDouble(n -> Math.pow(mix.left[n] - mix.right[n], 2))
            .sum()
        > 0.02 * mix.energy();
  }
}
