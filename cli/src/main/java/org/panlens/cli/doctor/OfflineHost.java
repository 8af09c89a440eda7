package org.panlens.cli.doctor;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.hosts.Script;

/**
 * Renders audio through either format of the plugin, in the small hosts that ship with it.
 *
 * @param programs the folder of those hosts
 * @param scratch a folder for the files that they exchange
 * @param variables added to their environment
 */
public record OfflineHost(
    Path programs, Path scratch, Map<String, String> variables, int rate, List<Integer> blocks) {
  /** Room for the longest latency, which is a little over a fifth of a second. */
  private static final double PADDING_SECONDS = 0.5;

  /** The output has the input's length, with the reported latency taken out. */
  public float[][] vst3(Path library, float[][] input, Script script) throws IOException {
    List<String> command = new ArrayList<>();
    String sizes = blocks.stream().map(String::valueOf).collect(joining(","));
    Stream.of(programs.resolve("panlens-vst3-host"), library, rate, sizes, padded(input), output())
        .forEach(word -> command.add(word.toString()));
    for (Script.Change change : script.changes()) {
      command.add(change.frame() + ":" + change.parameter().number() + ":" + change.value());
    }
    return aligned(Integer.parseInt(Program.run(command, variables).orThrow()), input);
  }

  /** The same through CLAP. */
  public float[][] clap(Path plugin, float[][] input, Script script) throws IOException {
    try (ClapHost host = new ClapHost(programs.resolve("panlens-clap-host"), plugin, variables)) {
      script.changes().stream()
          .filter(change -> change.frame() == 0)
          .forEach(change -> host.set(change.parameter(), change.value()));
      host.ask("rate", rate);
      host.ask(Stream.concat(Stream.of("blocks"), blocks.stream()).toArray());
      host.ask("offline", 1);
      host.ask("activate");
      host.ask("script", script.write(scratch.resolve("script")));
      host.ask("run", padded(input), output());
      return aligned(host.latency(), input);
    }
  }

  private Path padded(float[][] input) throws IOException {
    int length = input[0].length + (int) (PADDING_SECONDS * rate);
    return RawAudio.write(scratch.resolve("in"), slice(input, 0, length));
  }

  private Path output() {
    return scratch.resolve("out");
  }

  private float[][] aligned(int latency, float[][] input) throws IOException {
    return slice(RawAudio.read(output()), latency, input[0].length);
  }

  private static float[][] slice(float[][] audio, int from, int length) {
    return Stream.of(audio)
        .map(channel -> Arrays.copyOfRange(channel, from, from + length))
        .toArray(float[][]::new);
  }
}
