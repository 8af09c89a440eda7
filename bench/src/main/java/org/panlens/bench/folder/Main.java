package org.panlens.bench.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.panlens.audio.AudioReader;
import org.panlens.audio.Encoding;
import org.panlens.bench.command.Commands;
import org.panlens.bench.command.Cost;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Whole commands on folders of copies. The last two hold as much audio as each other. */
@Command(
    name = "folder",
    mixinStandardHelpOptions = true,
    description = "Gives the memory and time that render takes for ten files and for a thousand.")
public final class Main implements Callable<Integer> {
  private static final String PANLENS = System.getProperty("panlens.root") + "/panlens";

  /** How many files, and the seconds of each. */
  private static final int[][] FOLDERS = {{10, 1}, {10, 100}, {1000, 1}};

  @Parameters(paramLabel = "MIX", description = "A stereo file, which is cut or looped as FLAC.")
  private Path mix;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    Tool.run(List.of(PANLENS, "--version"));
    int rate;
    try (AudioReader reader = AudioReader.open(mix)) {
      rate = reader.format().sampleRate();
    }
    Clip clip = Clip.read(mix);
    Rows rows = new Rows("folder", "processor s", "peak MB");
    for (int[] folder : FOLDERS) {
      try (Scratch scratch = new Scratch()) {
        Path in = Files.createDirectory(scratch.file("in"));
        Path first =
            clip.save(in.resolve("0.flac"), rate, Encoding.PCM_16, (long) folder[1] * rate);
        for (int n = 1; n < folder[0]; n++) {
          Files.copy(first, in.resolve(n + ".flac"));
        }
        String out = scratch.file("out").toString();
        Cost cost = Cost.of(List.of(PANLENS, "render", in.toString(), "--to", out, "--gain", "-3"));
        rows.add(folder[0] + " files of " + folder[1] + " s", cost.seconds(), cost.megabytes());
      }
    }
    return 0;
  }
}
