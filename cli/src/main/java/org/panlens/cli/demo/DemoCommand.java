package org.panlens.cli.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.cli.analyze.Analyzer;
import org.panlens.cli.files.FileNames;
import org.panlens.cli.install.Installation;
import org.panlens.cli.terminal.Messages;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code panlens demo}. */
@Command(
    name = "demo",
    description = "Lifts and removes a voice, and moves a source, in the real CLAP plugin.")
public final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A song, of which the first minute is used. By default, a synthetic band.")
  private @Nullable Path song;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description = "Where to write; by default ./${DEFAULT-VALUE}.")
  private Path folder = Path.of("panlens-demo");

  @Override
  public Integer call() throws IOException {
    Path before = folder.resolve("before.wav");
    Path after = folder.resolve("after.wav");
    Path picture = folder.resolve("picture.png");
    Excerpt input =
        song == null
            ? new Excerpt(DemoBand.RATE, DemoBand.play(true))
            : Excerpt.read(song, text -> Messages.warn(spec.commandLine(), text));
    for (Path output : List.of(before, after)) {
      if (song != null && FileNames.isSame(song, output)) {
        throw new PanlensException(
            "the demo would overwrite " + song + "; name a folder with --to");
      }
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new PanlensException("cannot write into " + folder + ": it is not a folder");
    }

    DemoAutomation automation = new DemoAutomation(input.strongestSideSource());
    Excerpt output = throughThePlugin(input, automation);
    Files.createDirectories(folder);
    input.write(before);
    output.write(after);
    Analyzer.picture(before, picture);

    PrintWriter out = spec.commandLine().getOut();
    out.printf("%s  %s%n", before, song == null ? "a synthetic band" : "the start of " + song);
    out.printf("%s  where its sounds sit%n", picture);
    out.printf("%s  through the CLAP plugin:%n", after);
    for (int scene = 0; scene < automation.scenes().size(); scene++) {
      double seconds = (double) input.frames() / input.rate * scene / automation.scenes().size();
      out.printf(Locale.ROOT, "  %5.1f s  %s%n", seconds, automation.scenes().get(scene));
    }
    out.flush();
    return 0;
  }

  private static Excerpt throughThePlugin(Excerpt input, DemoAutomation automation)
      throws IOException {
    Installation plugin = Installation.running();
    Path scratch = Files.createTempDirectory("panlens-demo");
    Path script = scratch.resolve("script");
    Path in = scratch.resolve("in");
    Path out = scratch.resolve("out");
    try (ClapHost host =
        new ClapHost(
            plugin.resources().resolve("bin/panlens-clap-host"), plugin.library(), Map.of())) {
      host.ask("rate", input.rate);
      host.ask("offline", 1);
      host.ask("activate");
      int latency = host.latency();
      requireEngine(host, in, out);

      host.ask("script", automation.script(input.frames()).write(script));
      host.ask("run", RawAudio.write(in, input.part(0, input.frames() + latency).channels), out);
      return new Excerpt(input.rate, RawAudio.read(out)).part(latency, latency + input.frames());
    } finally {
      for (Path file : List.of(script, in, out, scratch)) {
        Files.deleteIfExists(file);
      }
    }
  }

  /** Without its engine the plugin fails an offline render. */
  private static void requireEngine(ClapHost host, Path in, Path out) throws IOException {
    try {
      host.ask("run", RawAudio.write(in, new float[2][host.latency()]), out);
    } catch (PanlensException e) {
      throw new PanlensException(
          "the plugin's engine does not start; 'panlens doctor' says why", e);
    }
    host.ask("reset");
    host.ask("locate", 0);
  }
}
