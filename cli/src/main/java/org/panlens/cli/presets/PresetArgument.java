package org.panlens.cli.presets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.panlens.PanlensException;
import org.panlens.cli.terminal.Arguments;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetFormat;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** A word on the command line that is a preset's name or its file. */
public final class PresetArgument {
  /** For a shell to complete. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return PresetLibrary.factory().stream().map(Preset::key).iterator();
    }
  }

  private PresetArgument() {}

  /** A name comes first, so that a stray file cannot stand in for a preset. */
  public static Preset load(CommandLine command, String word) {
    try {
      return PresetLibrary.standard().find(word);
    } catch (PanlensException e) {
      Path file = Arguments.path(word);
      if ((Files.exists(file) && !Files.isDirectory(file))
          || word.contains("/")
          || word.endsWith(PresetFormat.EXTENSION)) {
        return PresetFormat.read(file);
      }
      throw new ParameterException(command, e.getMessage(), e);
    }
  }
}
