package org.panlens.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorHost;
import org.panlens.link.EditorHost.Listening;
import org.panlens.link.EditorHost.StoredText;
import org.panlens.link.PluginLink;
import org.panlens.param.Parameters;

/** An editor with no window. It obeys the lines of one file and describes its host in another. */
final class ScriptedEditorMain {
  private static final Path FOLDER = Path.of(System.getenv("XDG_STATE_HOME"));

  private ScriptedEditorMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    EditorHost host = PluginLink.connect();
    float[][] heard = new float[4][4096];
    String lastHeard = "";
    for (; host.poll(); Thread.sleep(10)) {
      Path orders = FOLDER.resolve("orders");
      if (Files.exists(orders)) {
        String lines = Files.readString(orders);
        Files.delete(orders);
        lines.lines().forEach(line -> execute(host, line.split(" ", 3)));
      }
      int frames = host.readHeard(heard[0], heard[1], heard[2], heard[3]);
      if (frames > 0) {
        lastHeard = Arrays.stream(heard).map(channel -> channel[frames - 1]).toList().toString();
      }
      String view =
          "%s %s %s preset=%s gain=%s heard=%s export=%s; network=%s; stems=%s tamed=%s memos=%s/%s."
              .formatted(
                  host.status(),
                  host.window(),
                  host.side(),
                  host.presetName(),
                  host.value(Parameters.zone(0).gain()),
                  lastHeard,
                  host.failedExport(),
                  host.networkProblem(),
                  stems(host),
                  List.of(host.reduction(0) > 1, host.reduction(1) > 1),
                  host.storedText(StoredText.PROJECT),
                  host.storedText(StoredText.HISTORY));
      replace(FOLDER.resolve("view"), view);
    }
  }

  /** Whether the stems were loud or silent, now and at two earlier times. */
  private static List<String> stems(EditorHost host) {
    StemLevels levels = new StemLevels();
    return Stream.of(0, 4096, 8192)
        .map(
            ago ->
                !host.readStems(ago, levels)
                    ? "none"
                    : IntStream.range(0, StemLevels.STEMS)
                            .anyMatch(stem -> levels.power(stem, 0) > 1e-4)
                        ? "loud"
                        : "silent")
        .toList();
  }

  static void replace(Path file, String text) throws IOException {
    Path draft = Files.writeString(Path.of(file + ".new"), text);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void execute(EditorHost host, String[] words) {
    switch (words[0]) {
      case "begin" -> host.begin(Parameters.find(words[1]));
      case "change" -> host.change(Parameters.find(words[1]), Double.parseDouble(words[2]));
      case "end" -> host.end(Parameters.find(words[1]));
      case "audition" -> host.audition(Integer.parseInt(words[1]));
      case "size" -> host.requestSize(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      case "side" -> host.chooseSide(words[2], Double.parseDouble(words[1]));
      case "preset" -> host.setPresetName(words[1]);
      case "listen" -> host.listen(Listening.valueOf(words[1]), Double.parseDouble(words[2]));
      case "keep" -> host.storeText(StoredText.valueOf(words[1]), words[2]);
      case "menu" -> {
        if (host.hasMenu()) {
          host.showMenu(Parameters.find(words[1]), 1234, 567);
        }
      }
      case "seen" -> host.dismissFailedExport();
      case "exit" -> System.exit(Integer.parseInt(words[1]));
      default -> throw new IllegalArgumentException(words[0]);
    }
  }
}
