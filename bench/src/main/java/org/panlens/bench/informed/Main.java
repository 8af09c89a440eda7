package org.panlens.bench.informed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scripts/bench informed TABLE}. */
@Command(
    name = "informed",
    mixinStandardHelpOptions = true,
    description = "Measures informed separation.")
public final class Main implements Callable<Integer> {
  /** Named as they are typed. */
  private enum Table {
    side,
    embedded,
    robust,
    plugin,
    speed
  }

  @Parameters(paramLabel = "TABLE", description = "One of ${COMPLETION-CANDIDATES}.")
  private Table table;

  @Option(names = "--songs", paramLabel = "DIR", description = "A folder of folders of FLAC stems.")
  private Path folder = Path.of(System.getProperty("panlens.data", "."), "songs");

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Song> songs = Song.readAll(folder);
    try (Scratch scratch = new Scratch()) {
      switch (table) {
        case side -> SideTable.print(songs);
        case embedded -> EmbeddedTable.print(songs, scratch);
        case robust -> RobustTable.print(songs, scratch);
        case plugin -> PluginTable.print(songs);
        case speed -> SpeedTable.print(songs, scratch);
      }
    }
    return 0;
  }
}
