package org.panlens.bench.informed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import org.panlens.cli.audio.Encoding;
import org.panlens.internal.informed.format.Codec;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.side.SideFile;

/** The processor time and memory of the commands on a short and a long song, and of playback. */
final class SpeedTable {
  private static final List<Integer> MINUTES = List.of(1, 10);

  /** Far less than either song would take, so that a command that kept it would fail. */
  private static final String HEAP = "-Xmx24m";

  private SpeedTable() {}

  static void print(List<Song> songs, Scratch scratch) throws IOException {
    Song song =
        songs.stream()
            .filter(candidate -> candidate.stems().size() == EmbeddedTable.POSITIONS.length)
            .findFirst()
            .orElseThrow(() -> new PanlensException("no song has four stems"))
            .peakingAt(0.9);
    Rows rows = new Rows("Four stems, start-up included", "minutes", "x real time", "peak MB");
    String mix = scratch.file("mix.wav").toString();
    String side = scratch.file("mix.plside").toString();
    String to = scratch.file("stems").toString();
    for (int minutes : MINUTES) {
      List<String> stereo = pack(song, minutes, scratch, mix);
      for (String codec : List.of("waveform", "pcmv")) {
        time(
            rows,
            "pack --side, " + codec,
            minutes,
            scratch,
            stereo,
            "--side",
            side,
            "--codec",
            codec);
        time(
            rows,
            "unpack --side, " + codec,
            minutes,
            scratch,
            List.of("unpack", mix),
            "--side",
            side,
            "--to",
            to);
      }
      time(rows, "pack --embed, stereo stems", minutes, scratch, stereo, "--embed");
      time(rows, "unpack, stereo stems", minutes, scratch, List.of("unpack", mix), "--to", to);
      List<String> mono =
          pack(song.panned(EmbeddedTable.POSITIONS).peakingAt(0.9), minutes, scratch, mix);
      time(rows, "pack --embed, mono stems", minutes, scratch, mono, "--embed");
      time(rows, "unpack, mono stems", minutes, scratch, List.of("unpack", mix), "--to", to);
    }
    printPlayback(song);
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
      Rows rows, String name, int minutes, Scratch scratch, List<String> words, String... options)
      throws IOException {
    Path report = scratch.file("time");
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", report.toString()));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", HEAP, "-cp", System.getProperty("java.class.path")));
    command.add(org.panlens.cli.Main.class.getName());
    command.addAll(words);
    command.addAll(List.of(options));
    Tool.run(command);
    double[] figures =
        Arrays.stream(Files.readString(report).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    rows.add(name, minutes, 60 * minutes / (figures[0] + figures[1]), figures[2] / 1024);
  }

  private static void printPlayback(Song song) throws IOException {
    SideFile file =
        SideFile.read(Packet.withSideFile(song, Codec.WAVEFORM).data().get(), song.name());
    Rows rows = new Rows("The plugin, one zone", "x real time", "ms a seek");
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
