package org.panlens.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.Encoding;
import org.panlens.audio.ReadOptions;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;
import org.panlens.hosts.RawAudio;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.TimeSpan;

class PlayTest {
  private static final int FRAMES = 20_000;
  private static final Settings HALVED = Settings.DEFAULTS.with("output.gain", "-6.021");

  @TempDir Path folder;
  private final Sound sound = Sound.noise(FRAMES, 2, Encoding.FLOAT);
  private final Recorder recorder = new Recorder();
  private Path file;
  private DecodedFile audio;
  private PlayerHost host;

  private static final class Recorder implements SoundDevice {
    final FloatBuffer left = FloatBuffer.allocate(1 << 20);
    int queued;
    boolean unplugged;

    @Override
    public void play(float[] moreLeft, float[] moreRight, int count) {
      if (unplugged) {
        throw new PanlensException("the sound device failed");
      }
      left.put(moreLeft, 0, count);
    }

    @Override
    public int queued() {
      return queued;
    }

    @Override
    public void close() {}
  }

  @BeforeEach
  void load() {
    file = sound.write(folder.resolve("song.wav"));
    audio = decode(file);
  }

  @AfterEach
  void unload() {
    audio.close();
  }

  private static DecodedFile decode(Path path) {
    try (AudioReader in = AudioReader.open(path)) {
      return new DecodedFile(path, in, frames -> {});
    }
  }

  private FilePlayback playback(Settings settings) {
    host = new PlayerHost(settings, new SideFileSetting("", null, 0));
    host.setPlayback(new FilePlayback(audio, host, recorder));
    return host.playback().orElseThrow();
  }

  private double seconds(int frames) {
    return (double) frames / audio.sampleRate();
  }

  /** Exports the file that is playing, and returns how that ended. */
  private Message export(Path target, ExportChoice choice) throws InterruptedException {
    FilePlayer player = new FilePlayer(host, Optional.empty(), PlayTest::decode, NullDevice::new);
    player.export(target, choice);
    return player.awaitExports().get(0);
  }

  private void play(FilePlayback playback, int frames) {
    for (int end = recorder.left.position() + frames; recorder.left.position() < end; ) {
      playback.playBlock();
    }
  }

  @Test
  void theFileLoopsWithNoGap() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    play(playback, 3 * FRAMES);
    int second = FRAMES + host.status().latency();
    assertThat(Arrays.copyOfRange(recorder.left.array(), second, second + FRAMES))
        .containsExactly(sound.left);
  }

  @Test
  void aRangeRepeatsWithItsEndsFaded() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    playback.setLoop(Optional.of(new TimeSpan(seconds(3000), seconds(5000))));
    play(playback, 15_000);

    int third = host.status().latency() + 7000;
    assertThat(recorder.left.get(third)).isZero();
    assertThat(Arrays.copyOfRange(recorder.left.array(), third + 200, third + 1800))
        .containsExactly(Arrays.copyOfRange(sound.left, 3200, 4800));
  }

  @ParameterizedTest
  @CsvSource({"CHANGE, -0.5", "INPUT, 0.1"})
  void theSoundDeviceGetsWhatIsListenedTo(EditorHost.Listening what, float factor) {
    FilePlayback playback = playback(HALVED);
    host.listen(what, -20);
    play(playback, 10_000);

    for (int n = 2000; n < 3000; n++) {
      assertThat(recorder.left.get(host.status().latency() + n))
          .isCloseTo(factor * sound.left[n], within(1e-3f));
    }
  }

  @Test
  void inMonoTheSoundDeviceGetsTheMeanOfTheChannelsAndTheDisplayStillBoth() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    host.listenInMono(true);
    play(playback, 10_000);
    float[][] heard = new float[4][FRAMES];
    host.readHeard(heard[0], heard[1], heard[2], heard[3]);

    for (int n = 2000; n < 3000; n++) {
      int late = host.status().latency() + n;
      assertThat(recorder.left.get(late))
          .isCloseTo((sound.left[n] + sound.right[n]) / 2, within(1e-6f));
      assertThat(heard[2][late]).isEqualTo(sound.left[n]);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "3, true"})
  void theEditorGetsTheProcessorsStemsWhileThatFindsThem(String gain, boolean found) {
    play(playback(Settings.DEFAULTS.with("drums.gain", gain)), 15_000);
    float[][] heard = new float[4][FRAMES];
    host.readHeard(heard[0], heard[1], heard[2], heard[3]);
    StemLevels levels = new StemLevels();

    assertThat(host.readStems(2048, levels)).isEqualTo(found);
    assertThat(IntStream.range(0, StemLevels.STEMS).anyMatch(stem -> levels.power(stem, 0) > 0))
        .isEqualTo(found);
  }

  @Test
  void theEditorGetsWhatTameTakesOffABurstWhileThatIsHeard() {
    Sound burst = Sound.noise(120_000, 2, Encoding.FLOAT);
    for (int n = 0; n < 100_000; n++) {
      burst.left[n] /= 8;
      burst.right[n] /= 8;
    }
    audio.close();
    audio = decode(burst.write(folder.resolve("burst.wav")));
    FilePlayback playback =
        playback(Settings.DEFAULTS.with("zone1.width", "400").with("zone1.tame", "6"));
    float[][] heard = new float[4][FRAMES];

    play(playback, 96_000 + host.status().latency());
    host.readHeard(heard[0], heard[1], heard[2], heard[3]);
    assertThat(host.reduction(0)).isLessThan(1);
    play(playback, 8000);
    host.readHeard(heard[0], heard[1], heard[2], heard[3]);
    assertThat(host.reduction(0)).isBetween(4.0, 6.01);
  }

  @Test
  void anotherFileTakesOverWithTheSettingsAndOneThatIsUnreadableDoesNot() {
    host = new PlayerHost(HALVED, new SideFileSetting("", null, 0));
    try (FilePlayer player =
        new FilePlayer(host, Optional.empty(), PlayTest::decode, NullDevice::new)) {
      assertThat(player.transport()).isEmpty();
      for (Path path : List.of(file, folder.resolve("absent.wav"))) {
        player.open(path);
        while (player.messages().contains(Message.plain("Loading " + path.getFileName()))) {
          LockSupport.parkNanos(1_000_000);
          player.poll();
        }
      }

      assertThat(player.transport().orElseThrow().title()).isEqualTo("song.wav");
      assertThat(host.settings()).isEqualTo(HALVED);
      assertThat(player.messages().get(0).text()).startsWith("Cannot read absent.wav");
    }
  }

  @Test
  void anExportHasTheDepthAndDitherChosenAndSaysByHowMuchItClips() throws InterruptedException {
    double peak =
        IntStream.range(0, FRAMES)
            .mapToDouble(n -> Math.max(Math.abs(sound.left[n]), Math.abs(sound.right[n])))
            .max()
            .orElseThrow();
    double gain = Parameters.OUTPUT_GAIN.snap(2.25 - 20 * Math.log10(peak));
    playback(Settings.DEFAULTS.with(Parameters.OUTPUT_GAIN, gain));
    ExportChoice choice = ExportChoice.USUAL.withFormat(ExportChoice.Depth.BITS_16, true);
    assertThat(export(folder.resolve("out.flac"), choice).text()).contains("clips by 2.3 dB");

    Run.panlens(
        "render",
        file,
        folder.resolve("rendered.flac"),
        "--set",
        "output.gain=" + gain,
        "--bits",
        "16",
        "--dither");
    assertThat(folder.resolve("out.flac")).hasSameBinaryContentAs(folder.resolve("rendered.flac"));
  }

  @Test
  void theSettingsAreHeardOnlyInARange() {
    FilePlayback playback = playback(HALVED);
    playback.setRanges(List.of(new TimeSpan(seconds(4000), seconds(9000))));
    play(playback, 18_000);

    float[] heard = Arrays.copyOfRange(recorder.left.array(), host.status().latency(), 18_000);
    assertThat(Arrays.copyOfRange(heard, 1000, 4000))
        .containsExactly(Arrays.copyOfRange(sound.left, 1000, 4000));
    assertThat(Arrays.copyOfRange(heard, 9000, 12_000))
        .containsExactly(Arrays.copyOfRange(sound.left, 9000, 12_000));
    for (int n = 5000; n < 8000; n++) {
      assertThat(heard[n]).isCloseTo(sound.left[n] / 2, within(1e-4f));
    }
  }

  @Test
  void anExportHonoursRangesAndACeilingAsRenderDoesAndReportsItsLevels()
      throws InterruptedException {
    playback(Settings.DEFAULTS.with("output.gain", "12"))
        .setRanges(List.of(new TimeSpan(0.1, 0.3)));
    Path rendered = folder.resolve("rendered.wav");
    Run.panlens(
        "render",
        file,
        rendered,
        "--set",
        "output.gain=12",
        "--during",
        "0.1-0.3",
        "--ceiling",
        "-1");

    Message ending =
        export(
            folder.resolve("out.wav"), ExportChoice.USUAL.withPeaks(false, OptionalDouble.of(-1)));

    assertThat(folder.resolve("out.wav")).hasSameBinaryContentAs(rendered);
    assertThat(ending.text()).matches("Exported out.wav: .* LUFS, -1.[01] dBTP; it was .* dBTP");
  }

  @Test
  void aVideoIsExportedWithItsPictureAndItsDamageIsShown() throws InterruptedException {
    Tools.sh(
        folder,
        "ff -f lavfi -i testsrc=d=0.4:s=32x32 -i song.wav -ac 6 -c:a flac a.mkv; truncate -s -9000 a.mkv");
    Path video = folder.resolve("a.mkv");
    audio.close();
    try (AudioReader in = AudioReader.open(video, new ReadOptions(true, 0))) {
      audio = new DecodedFile(video, in, frames -> {});
    }
    FilePlayback playback = playback(HALVED);
    assertThat(playback.messages()).singleElement().asString().contains("a.mkv", "cut short");

    export(playback.suggestedExport(), ExportChoice.USUAL);

    assertThat(Tools.probe(folder.resolve("a-panlens.mkv"), "stream=codec_type,channels"))
        .contains("video", "channels=2");
  }

  @Test
  void anExportUnderBypassSaysSo() throws InterruptedException {
    FilePlayback playback = playback(HALVED.with("bypass", "on"));
    assertThat(export(playback.suggestedExport(), ExportChoice.USUAL))
        .isEqualTo(Message.warning("Exported unprocessed: Bypass was on"));
  }

  @Test
  void aPauseFallsSilentAndHoldsItsPlaceUntilASeek() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    play(playback, 5000);
    playback.setPlaying(false);
    play(playback, 10_000);
    double place = playback.position();
    int paused = recorder.left.position();
    play(playback, 10_000);
    assertThat(playback.position()).isEqualTo(place).isBetween(seconds(5000), seconds(6500));
    assertThat(Arrays.copyOfRange(recorder.left.array(), paused, paused + 10_000)).containsOnly(0);

    playback.seek(seconds(12_345));
    playback.setPlaying(true);
    int resumed = recorder.left.position() + host.status().latency();
    play(playback, 8000);
    assertThat(recorder.left.get(resumed)).as("it fades in").isZero();
    assertThat(recorder.left.get(resumed + 1000)).isEqualTo(sound.left[12_345 + 1000]);
  }

  @Test
  void theDisplayGetsInputAndOutputInLineAndOnlyOnceTheyAreHeard() {
    recorder.queued = 3000;
    FilePlayback playback = playback(HALVED);
    play(playback, 15_000);
    float[][] heard = new float[4][1 << 16];
    int count = playback.played().read(heard);
    assertThat(count).isEqualTo(recorder.left.position() - 3000);
    for (int n = count - 1000; n < count; n++) {
      assertThat(heard[2][n])
          .isEqualTo(recorder.left.get(n))
          .isCloseTo(heard[0][n] / 2, within(1e-3f));
    }
  }

  @Test
  void anotherLatencyTakesEffectWhilePlaying() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    play(playback, 1000);
    host.change(Parameters.LATENCY, Parameters.LATENCY.parse("live"));
    play(playback, 1000);
    assertThat(host.status().latency()).as("an edit waits until it is whole").isEqualTo(4096);
    host.poll();
    play(playback, 1000);
    assertThat(host.status().latency()).isEqualTo(512);
  }

  @Test
  void aDeviceThatGoesAwayIsReportedAndTheFilePlaysOn() {
    FilePlayback playback = playback(Settings.DEFAULTS);
    recorder.unplugged = true;
    playback.playBlock();
    playback.playBlock();
    assertThat(playback.position()).isEqualTo(seconds(1024));
    assertThat(playback.messages()).containsExactly(Message.error("the sound device failed"));
  }

  @Test
  void anExportIsWhatRenderWrites() throws InterruptedException {
    Settings settings = Settings.DEFAULTS.with("zone1.gain", "-9").with("zone1.move", "40");
    FilePlayback playback = playback(settings);
    assertThat(export(playback.suggestedExport(), ExportChoice.USUAL))
        .isEqualTo(Message.good("Exported song-panlens.wav"));

    Path rendered = folder.resolve("rendered.wav");
    Run.panlens("render", file, rendered, "--gain", "-9", "--move", "40");
    assertThat(folder.resolve("song-panlens.wav")).hasSameBinaryContentAs(rendered);
  }

  @Test
  void aSideFileFollowsTheSongsStartAndAWrongStartExportsNothing() throws InterruptedException {
    Path mix = folder.resolve("mix.wav");
    Path side = folder.resolve("mix.plside");
    Path[] stems = new Path[2];
    for (int stem = 0; stem < stems.length; stem++) {
      float[] bursts = new float[3 * 44_100];
      Random random = new Random(stem);
      float level = 0;
      for (int n = 0; n < bursts.length; n++) {
        level = n % 5000 == 0 ? (float) Math.pow(random.nextFloat(), 4) : level;
        bursts[n] = level * random.nextFloat(-0.4f, 0.4f);
      }
      AudioFormat format = new AudioFormat(44_100, 1, Encoding.FLOAT, bursts.length);
      stems[stem] = new Sound(format, bursts, bursts).write(folder.resolve(stem + ".wav"));
    }
    assertThat(Run.panlens("pack", stems[0], stems[1], "--mix", mix, "--side", side).status())
        .isZero();
    audio.close();
    audio = decode(mix);
    FilePlayback playback =
        playback(Settings.DEFAULTS.with("method", "informed").with("zone1.gain", "-6"));

    host.chooseSide(side.toString(), 0);
    play(playback, 100_000);
    assertThat(host.side().state()).isEqualTo(EditorHost.Side.State.MATCHING);

    host.chooseSide(side.toString(), 60);
    play(playback, 20_000);
    assertThat(host.side().state()).isEqualTo(EditorHost.Side.State.OUTSIDE);

    assertThat(export(playback.suggestedExport(), ExportChoice.USUAL).text())
        .contains("Nothing was exported");
    assertThat(playback.suggestedExport()).doesNotExist();
  }

  @Test
  void anExportNeverReplacesTheFileAndAFailedOneSaysWhy() throws InterruptedException {
    playback(HALVED);
    assertThatThrownBy(() -> export(folder.resolve("./song.wav"), ExportChoice.USUAL))
        .hasMessageContaining("being played");
    assertThat(export(folder.resolve("nowhere/out.wav"), ExportChoice.USUAL).text())
        .contains("no such file or folder");
  }

  @Test
  void alsaGetsTheSamplesInterleaved() throws IOException {
    Path raw = folder.resolve("device.raw");
    try (SoundDevice device = new AlsaDevice("file:FILE=\"" + raw + "\",FORMAT=raw", 44_100)) {
      device.play(sound.left, sound.right, FRAMES);
    }
    float[][] played = RawAudio.read(raw);
    assertThat(played[0]).containsExactly(sound.left);
    assertThat(played[1]).containsExactly(sound.right);
  }

  @Test
  void withNoDeviceItSaysSoAndWithNoDisplayItEndsInOneLine() throws Exception {
    ProcessBuilder command = new ProcessBuilder(Run.commandFor("play", file, "--device", "absent"));
    command.environment().remove("DISPLAY");
    command.environment().put("XDG_DATA_HOME", folder.toString());
    Process process = command.start();
    List<String> lines = process.errorReader(UTF_8).lines().toList();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).contains("no sound device", "'absent'");
    assertThat(lines.get(1)).contains("no X11 display");
  }
}
