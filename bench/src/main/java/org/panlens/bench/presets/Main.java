package org.panlens.bench.presets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.bench.command.Commands;
import org.panlens.bench.presets.Job.Trial;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares each factory preset's output with the same job done from the stems. */
@Command(
    name = "presets",
    mixinStandardHelpOptions = true,
    description =
        "Gives the mean image SDR, against a remix from the stems, before and after a preset.")
public final class Main implements Callable<Integer> {
  @Option(names = "--songs", description = "A folder of songs, each a folder of FLAC stems.")
  private Path folder = Path.of(System.getProperty("panlens.data", "."), "songs");

  @Parameters(
      paramLabel = "PRESET[,ID=VALUE]...",
      description = "A preset, with changes to try. All of them, if none is given.")
  private List<String> tries = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Song> songs = Song.readAll(folder);
    Rows rows = new Rows("preset", "songs", "untouched", "with it", "least gain");
    for (String words : tries.isEmpty() ? Job.ALL.stream().map(Job::preset).toList() : tries) {
      List<String> parts = List.of(words.split(",", -1));
      Job job =
          Job.ALL.stream()
              .filter(known -> known.preset().equals(parts.get(0)))
              .findFirst()
              .orElseThrow(() -> new PanlensException(parts.get(0) + " is no factory preset"));
      Settings settings = PresetLibrary.standard().find(job.preset()).settings();
      for (String change : parts.subList(1, parts.size())) {
        int equals = change.indexOf('=');
        settings =
            settings.with(change.substring(0, Math.max(0, equals)), change.substring(equals + 1));
      }
      rows.add(
          words,
          score(
              songs.stream().flatMap(song -> job.trial().apply(song).stream()).toList(), settings));
    }
    return 0;
  }

  private static double[] score(List<Trial> trials, Settings settings) {
    double before = 0;
    double after = 0;
    double leastGain = Double.POSITIVE_INFINITY;
    for (Trial trial : trials) {
      Clip output = trial.mix().through(new Processor(trial.sampleRate(), settings));
      double untouched = trial.wanted().sdrOf(trial.mix());
      double processed = trial.wanted().sdrOf(output);
      before += untouched / trials.size();
      after += processed / trials.size();
      leastGain = Math.min(leastGain, processed - untouched);
    }
    return new double[] {trials.size(), before, after, leastGain};
  }
}
