package org.panlens.ui.layout;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Standalone;

/** The two lines of the file browser that choose how an export is written. */
final class ExportOptions {
  private static final List<String> KINDS = List.of("WAV", "FLAC", "AIFF", "MP3", "Ogg");
  private static final List<String> DEPTHS = List.of("As input", "16", "24", "Float");

  private static final double[] CEILINGS_DB = {-0.1, -0.3, -0.5, -1, -1.5, -2};

  private ExportOptions() {}

  static void add(Scene out, Standalone standalone, FileBrowser browser, Box box) {
    double height = box.height() / 2;
    format(
        out,
        standalone,
        browser,
        new RowLayout(new Box(box.x(), box.y(), box.width(), height), 26));
    peaks(out, standalone, new RowLayout(new Box(box.x(), box.centreY(), box.width(), height), 26));
  }

  private static void format(
      Scene out, Standalone standalone, FileBrowser browser, RowLayout line) {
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
                  () -> standalone.choose(now.withFormat(depth, now.dither()))))
          .lit(now.depth() == depth)
          .enabled(ExportChoice.suits(browser.extension(), depth))
          .help("Bits a sample. Float cannot clip.");
    }

    ExportChoice toggled = now.withFormat(now.depth(), !now.dither());
    out.add(new Button("dither", line.right(58, 0), () -> standalone.choose(toggled)))
        .label("Dither")
        .lit(now.dither())
        .enabled(toggled.forKind(browser.extension()).equals(toggled))
        .help("Add triangular dither before rounding to integers.");
  }

  private static void peaks(Scene out, Standalone standalone, RowLayout line) {
    out.add(Label.caption(line.left(48, 2), "Peaks"));
    peak(out, standalone, "peaks.asis", line.left(50, 0), "As is", false, OptionalDouble.empty())
        .help("Leave the peaks as they come.");
    peak(out, standalone, "noclip", line.left(62, 16), "No clip", true, OptionalDouble.empty())
        .help("Lower the whole file just enough not to clip.");
    out.add(Label.caption(line.left(50, 2), "Ceiling"));
    for (double ceiling : CEILINGS_DB) {
      String label = MinusSigns.typeset(Double.toString(ceiling));
      peak(
              out,
              standalone,
              "ceiling" + ceiling,
              line.left(46, 0),
              label,
              false,
              OptionalDouble.of(ceiling))
          .help(
              "A limiter holds the whole file's true peak under this, and touches only the peaks.");
    }
    out.add(Label.caption(line.rest().inset(6, 0), "dBTP"));
  }

  private static Button peak(
      Scene out,
      Standalone standalone,
      String id,
      Box box,
      String label,
      boolean noClip,
      OptionalDouble ceiling) {
    ExportChoice wanted = standalone.choice().withPeaks(noClip, ceiling);
    return out.add(Button.option(id, box, label, () -> standalone.choose(wanted)))
        .lit(wanted.equals(standalone.choice()));
  }
}
