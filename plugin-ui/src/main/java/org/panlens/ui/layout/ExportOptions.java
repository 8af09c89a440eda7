package org.panlens.ui.layout;

import java.util.List;
import java.util.Locale;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Scene;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Standalone;

/** The line of the file browser that chooses how an export is written. */
final class ExportOptions {
  private static final List<String> KINDS = List.of("WAV", "FLAC", "AIFF", "MP3", "Ogg");
  private static final List<String> DEPTHS = List.of("As input", "16", "24", "Float");

  private ExportOptions() {}

  static void add(Scene out, Standalone standalone, FileBrowser browser, RowLayout line) {
    for (String kind : KINDS) {
      String extension = kind.toLowerCase(Locale.ROOT);
      out.add(
              Button.option(
                  "kind." + extension,
                  line.left(44, 0),
                  kind,
                  () -> browser.setExtension(extension)))
          .lit(browser.extension().equals(extension))
          .help("The kind of file. Any other that render writes can be typed.");
    }
    line.left(12, 0);
    ExportChoice now = standalone.choice().forKind(browser.extension());
    for (ExportChoice.Depth depth : ExportChoice.Depth.values()) {
      String name = DEPTHS.get(depth.ordinal());
      out.add(
              Button.option(
                  "depth." + name,
                  line.left(20 + 5.5 * name.length(), 0),
                  name,
                  () -> standalone.choose(new ExportChoice(depth, now.dither(), now.noClip()))))
          .lit(now.depth() == depth)
          .enabled(ExportChoice.suits(browser.extension(), depth))
          .help("Bits a sample. Float cannot clip.");
    }
    out.add(
            new Button(
                "noclip",
                line.right(62, 6),
                () ->
                    standalone.choose(new ExportChoice(now.depth(), now.dither(), !now.noClip()))))
        .label("No clip")
        .lit(now.noClip())
        .help("Lower the whole file just enough not to clip.");
    ExportChoice toggled = new ExportChoice(now.depth(), !now.dither(), now.noClip());
    out.add(new Button("dither", line.right(58, 0), () -> standalone.choose(toggled)))
        .label("Dither")
        .lit(now.dither())
        .enabled(toggled.forKind(browser.extension()).equals(toggled))
        .help("Add triangular dither before rounding to integers.");
  }
}
