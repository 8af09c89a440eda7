package org.panlens.cli.presets;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.cli.terminal.Messages;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetFormat;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens presets}. */
@Command(name = "presets", description = "Lists the presets, or prints one as a preset file.")
public final class PresetsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A preset's name, or a file.")
  private @Nullable String name;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (name != null) {
      out.print(PresetFormat.write(PresetArgument.load(spec.commandLine(), name)));
      out.flush();
      return;
    }
    PresetLibrary library = PresetLibrary.standard();
    list(PresetLibrary.factory(), out);
    List<Preset> own = library.user();
    if (!own.isEmpty()) {
      out.println("\nYours, in " + library.folder() + ":");
      list(own, out);
    }
    library.problems().forEach(problem -> Messages.warn(spec.commandLine(), problem));
  }

  private static void list(List<Preset> presets, PrintWriter out) {
    int width = presets.stream().mapToInt(preset -> preset.key().length()).max().orElse(0);
    for (Preset preset : presets) {
      out.println(
          preset.key() + " ".repeat(width + 2 - preset.key().length()) + preset.description());
    }
  }
}
