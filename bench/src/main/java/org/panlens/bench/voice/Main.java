package org.panlens.bench.voice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.panlens.Processor;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures of docs/notes/separation.md. */
@Command(
    name = "scripts/bench voice",
    mixinStandardHelpOptions = true,
    description =
        "Gives the image SDR of isolate-vocal, and what remove-vocal takes of instruments.")
public final class Main implements Callable<Integer> {
  private static final double[] CHOIR_SEMITONES = {0.1, -5, 4, -0.1, 7, -4.9, 0, 3.9};

  private final Settings isolate = PresetLibrary.standard().find("isolate-vocal").settings();
  private final Settings remove = PresetLibrary.standard().find("remove-vocal").settings();

  @Option(
      names = "--songs",
      description = "A folder of songs; stems with 'vocal' in their name sing.")
  private Path folder = Path.of(System.getProperty("panlens.data", "."), "records");

  @Option(names = "--soloists", description = "A folder of songs with violins or horns as stems.")
  private Path soloists = Path.of(System.getProperty("panlens.data", "."), "songs");

  @Option(names = "--minutes", description = "Instead plays the songs round and round for so long.")
  private double minutes;

  /** A song as its voice and all else. */
  private record Parts(String name, int sampleRate, Clip voice, Clip backing) {
    static Parts of(Song song) {
      Clip voice =
          IntStream.range(0, song.stems().size())
              .filter(stem -> song.names().get(stem).contains("vocal"))
              .mapToObj(song.stems()::get)
              .reduce(new Clip(song.length()), (sum, stem) -> sum.plus(stem, 1));
      return new Parts(song.name(), song.sampleRate(), voice, song.mix().plus(voice, -1));
    }

    Parts inMono() {
      return new Parts(name, sampleRate, voice.widened(0), backing.widened(0));
    }

    /** The singer eight times over, at other pitches, times and places, and as loud in all. */
    Parts withChoir() {
      Clip choir = new Clip(voice.length());
      for (int singer = 0; singer < CHOIR_SEMITONES.length; singer++) {
        double speed = Math.pow(2, CHOIR_SEMITONES[singer] / 12);
        choir = choir.plus(voice.atSpeed(speed, 300 * singer).monoAt(-70 + 20 * singer), 1);
      }
      return new Parts(
          name, sampleRate, choir.times(Math.sqrt(voice.energy() / choir.energy())), backing);
    }

    Clip through(Settings settings) {
      return voice.plus(backing, 1).through(new Processor(sampleRate, settings));
    }

    double score(Settings settings) {
      return voice.sdrOf(through(settings));
    }

    Clip sibilants(Clip clip) {
      return clip.between(4000.0 / sampleRate, 12_000.0 / sampleRate);
    }
  }

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Parts> records =
        Song.readAll(folder).stream().map(Parts::of).filter(r -> r.voice().energy() > 0).toList();
    if (minutes > 0) {
      endure(records);
    } else {
      score(records);
      scoreSoloists();
    }
    return 0;
  }

  private void score(List<Parts> records) {
    Rows rows = new Rows("song", "studio", "live", "fine", "mono", "backing", "sibilants", "choir");
    for (Parts song : records) {
      Clip found = song.through(isolate);
      rows.add(
          song.name(),
          song.voice().sdrOf(found),
          song.score(isolate.with("latency", "live")),
          song.score(isolate.with("latency", "fine")),
          song.inMono().score(isolate),
          song.backing().sdrOf(song.backing().through(new Processor(song.sampleRate(), remove))),
          song.sibilants(song.voice()).sdrOf(song.sibilants(found)),
          song.withChoir().score(isolate));
    }
    rows.addMeans();
  }

  private void scoreSoloists() throws IOException {
    Rows rows = new Rows("alone, under remove-vocal", "dB lost");
    for (Song song : Song.readAll(soloists)) {
      for (String name : song.names()) {
        if (name.matches("(violin|horn|cello|flute|string).*")) {
          Clip alone = song.stems().get(song.names().indexOf(name));
          Clip kept = alone.through(new Processor(song.sampleRate(), remove));
          rows.add(name, 10 * Math.log10(alone.energy() / kept.energy()));
        }
      }
    }
  }

  /** With no silence between the songs, after which the network would start afresh. */
  private void endure(List<Parts> records) {
    Processor processor = new Processor(records.get(0).sampleRate(), isolate);
    Clip all =
        records.stream().map(r -> r.voice().plus(r.backing(), 1)).reduce(Clip::then).orElseThrow();
    Rows rows = new Rows("after minutes", "mean SDR");
    double round = all.length() / 60.0 / records.get(0).sampleRate();
    for (int done = 0; done * round < minutes; done++) {
      Clip heard = all.slice(0, all.length());
      processor.process(heard.left, heard.right, heard.left, heard.right, 0, heard.length());
      double sum = 0;
      int at = processor.latency();
      for (Parts song : records) {
        sum += song.voice().sdrOf(heard.slice(at, song.voice().length()));
        at += song.voice().length();
      }
      rows.add(Long.toString(Math.round((done + 1) * round)), sum / records.size());
    }
  }
}
