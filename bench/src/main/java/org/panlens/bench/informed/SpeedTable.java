package org.panlens.bench.informed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.Encoding;
import org.panlens.bench.command.Cost;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.side.SideFile;

/** The processor time and memory of the commands on a short and a long song, and of playback. */
final class SpeedTable {

  /** Far less than any of the songs would take, so that a command that kept it would fail. */
  private static final String HEAP = "-Xmx24m";

  private SpeedTable() {}

  static void print(List<Song> songs, Scratch scratch) throws IOException {
    Song song =
        songs.stream()
            .filter(candidate -> candidate.stems().size() == 4)
            .findFirst()
            .orElseThrow(() -> new PanlensException("no song has four stems"))
            .peakingAt(0.9);
    printCommands(song, 1, scratch);
    printCommands(song, 10, scratch);
    printCommands(doubled(song), 3, scratch);
    printPlayback(song);
    printPlayback(doubled(song));
  }

  /** With each stem a second time, a second later. */
  private static Song doubled(Song song) {
    Stream<String> names = song.names().stream().flatMap(name -> Stream.of(name, name + "2"));
    Stream<Clip> stems =
        song.stems().stream()
            .flatMap(stem -> Stream.of(stem, stem.slice(-song.sampleRate(), stem.length())));
    return new Song(song.name(), song.sampleRate(), names.toList(), stems.toList()).peakingAt(0.9);
  }

  private static void printCommands(Song song, int minutes, Scratch scratch) throws IOException {
    int count = song.stems().size();
    Rows rows =
        new Rows(count + " stems, " + minutes + " min, with start-up", "x real time", "peak MB");
    String mix = scratch.file("mix.wav").toString();
    String side = scratch.file("mix.plside").toString();
    List<String> unpack = List.of("unpack", mix, "--to", scratch.file("stems").toString());
    List<String> stereo = pack(song, minutes, scratch, mix);
    for (String codec : List.of("waveform", "pcmv")) {
      time(rows, "pack --side, " + codec, minutes, stereo, "--side", side, "--codec", codec);
      time(rows, "unpack --side, " + codec, minutes, unpack, "--side", side);
    }
    time(rows, "pack --embed, stereo stems", minutes, stereo, "--embed");
    time(rows, "unpack, stereo stems", minutes, unpack);
    double[] positions =
        IntStream.range(0, count).mapToDouble(n -> 140.0 * n / (count - 1) - 70).toArray();
    List<String> mono = pack(song.panned(positions).peakingAt(0.9), minutes, scratch, mix);
    time(rows, "pack --embed, hybrid", minutes, mono, "--embed", "--codec", "hybrid");
    time(rows, "unpack, hybrid", minutes, unpack);
  }

  private static List<String> pack(Song song, int minutes, Scratch scratch, String mix) {
    List<String> words = new ArrayList<>(List.of("pack", "--mix", mix));
    for (int stem = 0; stem < song.stems().size(); stem++) {
      Path file = scratch.file(song.names().get(stem) + ".wav");
      song.stems()
          .get(stem)
          .save(file, song.sampleRate(), Encoding.PCM_24, 60L * minutes * song.sampleRate());
      words.add(file.toString());
    }
    return words;
  }

  private static void time(
      Rows rows, String name, int minutes, List<String> words, String... options)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", HEAP, "-cp", System.getProperty("java.class.path")));
    command.add(org.panlens.cli.Main.class.getName());
    command.addAll(words);
    command.addAll(List.of(options));
    Cost cost = Cost.of(command);
    rows.add(name, 60 * minutes / cost.seconds(), cost.megabytes());
  }

  private static void printPlayback(Song song) throws IOException {
    SideFile file =
        SideFile.read(PackedSong.withSideFile(song, SideCodec.WAVEFORM).data().get(), song.name());
    Rows rows =
        new Rows(song.stems().size() + " stems, the plugin, one zone", "x real time", "ms a seek");
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Clip mix = song.mix();
    Clip out = new Clip(mix.length());
    for (Latency latency : Latency.values()) {
      Processor processor = PluginTable.processor(file, latency, 1);
      int hop = FrameFormat.of(song.sampleRate(), latency).hop();
      long playing = Long.MAX_VALUE;
      long[] seeking = new long[64];
      Arrays.fill(seeking, Long.MAX_VALUE);
      for (int round = 0; round < 12; round++) {
        processor.reset();
        long start = threads.getCurrentThreadCpuTime();
        processor.process(mix.left, mix.right, out.left, out.right, 0, mix.length());
        playing = Math.min(playing, threads.getCurrentThreadCpuTime() - start);
        Random places = new Random(1);
        for (int seek = 0; seek < seeking.length; seek++) {
          int at = places.nextInt(mix.length() - hop);
          processor.locate(at);
          start = threads.getCurrentThreadCpuTime();
          processor.process(mix.left, mix.right, out.left, out.right, at, hop);
          seeking[seek] = Math.min(seeking[seek], threads.getCurrentThreadCpuTime() - start);
        }
      }
      double dearest = Arrays.stream(seeking).max().orElseThrow() / 1e6;
      rows.add(latency.toString(), 1e9 * mix.length() / song.sampleRate() / playing, dearest);
    }
  }
}
