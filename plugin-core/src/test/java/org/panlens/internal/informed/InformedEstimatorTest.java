package org.panlens.internal.informed;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panlens.Processor;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.warmup.WarmUp;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;
import org.panlens.testing.Audio;

/** The Informed method, through the processor. */
class InformedEstimatorTest {
  private static final int RATE = Audio.RATE;
  private static final Quartet SONG = Quartet.stereo(RATE, 2, 1);
  private static final Audio MIX = SONG.mix();
  private static final Audio VOICE = SONG.stem(Quartet.VOICE);
  private static final Audio BASS = SONG.stem(Quartet.BASS);
  private static final SideFile FILE = SONG.sideFile(SideCodec.WAVEFORM);
  private static final String SOLO_VOICE = "zone1.stem=1 zone1.solo=on";

  @ParameterizedTest
  @EnumSource(Latency.class)
  void aNamedStemIsSoloedFromTheStartWhereverTheSongLies(Latency latency) {
    int offset = 7777;
    Processor processor = processor(FILE, SOLO_VOICE + " latency=" + latency.name());
    processor.locate(-offset);
    Audio out = Streams.delayed(MIX, offset).through(processor);
    assertThat(onceMatched(out.slice(offset, out.length())).errorAgainst(onceMatched(VOICE)))
        .isLessThan(-20);
  }

  @ParameterizedTest
  @EnumSource(SideCodec.class)
  void everyCodecPlays(SideCodec codec) {
    Quartet song = Quartet.mono(RATE, 2, 1);
    Audio solo = song.mix().through(processor(song.sideFile(codec), SOLO_VOICE));
    assertThat(solo.steady().errorAgainst(song.stem(Quartet.VOICE).steady())).isLessThan(-10);
  }

  static Stream<Object[]> plainSongs() {
    int length = RATE;
    Quartet held =
        new Quartet(RATE, List.of(Audio.tone(220, 0).times(0.3), Audio.tone(3000, 0).times(0.3)));
    Quartet hiss =
        new Quartet(
            RATE,
            List.of(Audio.diffuse(length, 1).times(0.2), Audio.diffuse(length, 5).times(0.2)));
    Audio clicks = Audio.panned(Audio.samples(length, n -> n % 17_000 == 9000 ? 0.5 : 0), 0);
    Quartet sparse = new Quartet(RATE, List.of(clicks, clicks.slice(8000, length)));
    return Stream.of(held, hiss, sparse)
        .flatMap(
            song ->
                Stream.of(SideCodec.WAVEFORM, SideCodec.PCMV)
                    .map(codec -> new Object[] {song, codec}));
  }

  @ParameterizedTest
  @MethodSource("plainSongs")
  void heldTonesHissAndLoneClicksAreNeverTakenForAnotherSong(Quartet song, SideCodec codec) {
    SideFile file = song.sideFile(codec);
    for (Latency latency : Latency.values()) {
      Processor processor = processor(file, "latency=" + latency.name());
      List<SideStatus> seen = new ArrayList<>();
      song.mix().through(processor, 512, at -> seen.add(processor.sideStatus()));
      assertThat(seen).contains(SideStatus.MATCHING).doesNotContain(SideStatus.MISMATCH);
    }
  }

  @Test
  void aResetForgetsHowTheFileFitted() {
    Quartet song = Quartet.stereo(RATE, 0.5, 1);
    Processor processor = processor(song.sideFile(SideCodec.WAVEFORM), SOLO_VOICE);
    song.mix().through(processor);
    assertThat(processor.sideStatus()).isNotEqualTo(SideStatus.WAITING);
    processor.reset();
    assertThat(processor.sideStatus()).isEqualTo(SideStatus.WAITING);
  }

  @Test
  void stemsInOnePlaceTakeTheirOwnGainAndMove() {
    String settings = "zone1.stem=1 zone1.move=100 zone2.on=on zone2.stem=2 zone2.gain=-12";
    Audio moved = Audio.panned(VOICE.times(Math.sqrt(2)).left, 100);
    Audio wanted = MIX.minus(VOICE).plus(moved).minus(BASS).plus(BASS.gained(-12));
    assertThat(MIX.through(processor(FILE, settings)).errorAgainst(wanted)).isLessThan(-24);
  }

  @Test
  void aZoneTakesTheStemsThatLieInIt() {
    assertThat(solo("zone1.position=0").errorAgainst(VOICE.plus(BASS))).isLessThan(-24);
    assertThat(solo("zone1.position=55").errorAgainst(SONG.stem(Quartet.DRUMS))).isLessThan(-10);
    assertThat(solo("zone1.position=30").steady().levelAgainst(MIX)).isLessThan(-100);
  }

  @Test
  void aNamedStemLeavesTheZoneThatItLiesIn() {
    assertThat(solo("zone2.on=on zone2.stem=1").errorAgainst(BASS)).isLessThan(-20);
  }

  @Test
  void twoZonesOnOneStemShareIt() {
    assertThat(solo("zone1.stem=1 zone2.on=on zone2.stem=1").errorAgainst(VOICE.times(0.5)))
        .isLessThan(-20);
  }

  @Test
  void aStemThatTheFileLacksIsAnEmptyZone() {
    assertThat(MIX.through(processor(FILE, "zone1.stem=8 zone1.mute=on")).left).isEqualTo(MIX.left);
  }

  @Test
  void automationOfAStemIsHeardOnTime() {
    Processor processor = processor(FILE, "zone1.stem=1");
    Audio out =
        MIX.through(
            processor, 480, at -> processor.set(Parameters.zone(0).mute(), at >= RATE ? 1 : 0));
    assertThat(out.slice(0, RATE - 4096).left).isEqualTo(MIX.slice(0, RATE - 4096).left);
    assertThat(
            out.minus(MIX.minus(VOICE))
                .slice(RATE + 4096, 2 * RATE)
                .levelAgainst(VOICE.slice(RATE, 2 * RATE)))
        .isLessThan(-20);
  }

  @ParameterizedTest
  @EnumSource(Latency.class)
  void itFollowsLoopsAndSeeksWithoutAGap(Latency latency) {
    int run = 15_001;
    int[] starts = {20_000, 20_000, 70_123, 3, 50_000, 49_000};
    UnaryOperator<Audio> played =
        audio ->
            Arrays.stream(starts)
                .mapToObj(at -> audio.slice(at, at + run))
                .reduce(Streams::joined)
                .orElseThrow();
    Processor processor = processor(FILE, SOLO_VOICE + " latency=" + latency.name());
    Audio out =
        played
            .apply(MIX)
            .through(
                processor,
                run,
                at -> processor.locate(at / run < starts.length ? starts[at / run] : -RATE));
    assertThat(onceMatched(out).errorAgainst(onceMatched(played.apply(VOICE)))).isLessThan(-19);
  }

  @ParameterizedTest
  @CsvSource({"44100, 48000", "96000, 44100", "44100, 192000", "48000, 8000"})
  void aSessionAtAnotherRateIsServed(int packedAt, int playedAt) {
    Quartet song = Quartet.stereo(playedAt, 1, 1);
    UnaryOperator<Quartet> tonal = all -> all.with(Quartet.DRUMS, Audio.silence(0));
    Processor processor = new Processor(playedAt, Audio.settings("method=informed " + SOLO_VOICE));
    processor.useSide(tonal.apply(Quartet.stereo(packedAt, 1, 1)).sideFile(SideCodec.WAVEFORM));
    assertThat(tonal.apply(song).mix().through(processor).errorAgainst(song.stem(Quartet.VOICE)))
        .isLessThan(-24);
  }

  @Test
  void anOffsetThatIsALittleWrongIsMended() {
    Processor processor = processor(FILE, SOLO_VOICE);
    processor.locate(441);
    assertThat(MIX.through(processor).steady().errorAgainst(VOICE.steady())).isLessThan(-20);
  }

  @Test
  void aFadeBeforeThePluginFadesTheStem() {
    UnaryOperator<Audio> faded =
        audio ->
            new Audio(
                Audio.samples(audio.length(), n -> audio.left[n] * Math.max(0, 1 - n / 80_000.0)),
                Audio.samples(audio.length(), n -> audio.right[n] * Math.max(0, 1 - n / 80_000.0)));
    Audio out = faded.apply(MIX).through(processor(FILE, SOLO_VOICE));
    assertThat(out.errorAgainst(faded.apply(VOICE))).isLessThan(-20);
    assertThat(out.slice(85_000, 2 * RATE).energy()).isZero();
  }

  @Test
  void withoutTheRightFileAndPlaceTheSoundIsUntouchedAndTheStatusSaysWhy() {
    Audio other = Quartet.stereo(RATE, 2, 20).mix();
    assertUntouched(null, MIX, 0, SideStatus.NO_FILE);
    assertUntouched(FILE, other, 0, SideStatus.MISMATCH);
    assertUntouched(
        SONG.sideFile(SideCodec.PCMV), Quartet.stereo(RATE, 2, 40).mix(), 0, SideStatus.MISMATCH);
    assertUntouched(FILE, MIX, 21_000, SideStatus.MISMATCH);
    assertUntouched(FILE, MIX, 10L * RATE, SideStatus.OUTSIDE_SONG);
    assertUntouched(FILE, MIX, Long.MIN_VALUE / 2, SideStatus.OUTSIDE_SONG);
    assertUntouched(FILE, Audio.silence(RATE), 0, SideStatus.WAITING);
  }

  @ParameterizedTest
  @EnumSource(Latency.class)
  void theFirstMomentsOfOtherSongsAreUntouchedToo(Latency latency) {
    Processor processor = processor(FILE, SOLO_VOICE + " latency=" + latency.name());
    Audio other = Quartet.stereo(RATE, 2, 20).mix();
    // The two songs open on nearly the same notes, which for a moment is a match.
    for (int start = 12_000; start < 90_000; start += 2003) {
      Audio input = other.slice(start, start + 3000);
      processor.reset();
      processor.locate(start);
      assertThat(Arrays.equals(input.through(processor).left, input.left))
          .as("from " + start)
          .isTrue();
    }
  }

  @Test
  void itLetsGoOfAudioThatStopsMatching() {
    Audio input = Streams.joined(MIX.slice(0, RATE / 2), Quartet.stereo(RATE, 1.5, 20).mix());
    Audio out = input.through(processor(FILE, SOLO_VOICE));
    assertThat(out.slice(RATE, 2 * RATE).left).isEqualTo(input.slice(RATE, 2 * RATE).left);
  }

  @Test
  void blockSizesAndAnEarlierSongChangeNothing() {
    Processor used = processor(Quartet.mono(RATE, 1, 3).sideFile(SideCodec.HYBRID), SOLO_VOICE);
    MIX.through(used);
    used.useSide(FILE);
    used.reset();
    assertThat(MIX.through(used, 333, at -> {}).left)
        .isEqualTo(MIX.through(processor(FILE, SOLO_VOICE)).left);
  }

  @Test
  void playingSeekingAndChangingFilesAllocateNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    SideFile[] files = {FILE, Quartet.stereo(44_100, 1, 1).sideFile(SideCodec.WAVEFORM)};
    WarmUp.compile(FrameFormat.of(RATE, Latency.STUDIO), FILE);
    Processor processor = processor(FILE, SOLO_VOICE + " zone2.on=on zone2.stem=1");
    Audio out = Audio.silence(MIX.length());
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (SideFile file : files) {
        processor.useSide(file);
        processor.locate(100);
        processor.process(MIX.left, MIX.right, out.left, out.right, 0, RATE / 2);
      }
      least = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(least).isZero();
  }

  private static void assertUntouched(
      SideFile file, Audio input, long position, SideStatus status) {
    Processor processor = processor(file, SOLO_VOICE);
    processor.locate(position);
    List<SideStatus> seen = new ArrayList<>();
    Audio out = input.through(processor, RATE / 2, at -> seen.add(processor.sideStatus()));
    assertThat(seen.get(1)).isEqualTo(status);

    assertThat(Arrays.equals(out.left, input.left)).as("untouched while " + status).isTrue();
  }

  /** Without the first 25 ms, which a match takes. */
  private static Audio onceMatched(Audio audio) {
    return audio.slice(RATE / 40, audio.length());
  }

  private static Audio solo(String settings) {
    return MIX.through(processor(FILE, "zone1.solo=on " + settings));
  }

  private static Processor processor(SideFile file, String settings) {
    Processor processor = new Processor(RATE, Audio.settings("method=informed " + settings));
    processor.useSide(file);
    return processor;
  }
}
