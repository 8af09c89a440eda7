package org.panlens.ui.layout;

import java.util.stream.Stream;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Drawing;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.PresetBrowser;
import org.panlens.ui.model.Presets;

/** The top band: history, presets, A and B, latency and bypass. */
final class HeaderBar {

  private static final double WIDEST_PRESET = 340;

  private final Scene out;
  private final EditorModel model;
  private final Edits edits;
  private final RowLayout line;

  private HeaderBar(Scene out, EditorModel model, Box box) {
    this.out = out;
    this.model = model;
    this.edits = model.edits();
    this.line = new RowLayout(box, EditorLayout.BUTTON);
  }

  static void add(Scene out, EditorModel model, Box box) {
    HeaderBar header = new HeaderBar(out, model, box);
    out.add(new Drawing(header.line.left(108, 4), HeaderBar::paintLogo));
    header.history();
    header.bypassAndLatency();

    header.presets();
    header.sidesAAndB();
  }

  private void history() {
    out.add(flat("undo", line.left(28, 0), Icon.UNDO, edits::undo))
        .enabled(edits.canUndo())
        .help("Undo (Ctrl+Z).");
    out.add(flat("redo", line.left(28, 8), Icon.REDO, edits::redo))
        .enabled(edits.canRedo())
        .help("Redo (Ctrl+Shift+Z).");
  }

  private void presets() {
    Presets presets = model.presets();
    Box box = line.left(Math.min(WIDEST_PRESET, line.rest().width() - 166), 4);
    out.add(new Panel(box, Panel.Style.SUNKEN));
    RowLayout inner = new RowLayout(box.inset(2, 0), box.height() - 4);
    out.add(flat("preset.previous", inner.left(24, 0), Icon.PREVIOUS, () -> presets.step(-1)))
        .help("The preset before.");
    out.add(flat("preset.next", inner.right(24, 0), Icon.NEXT, () -> presets.step(1)))
        .help("The next preset.");
    out.add(new Button("preset", inner.rest(), () -> model.openPresets(PresetBrowser.Task.BROWSE)))
        .style(Button.Style.FLAT)
        .label(presets.name() + (presets.modified() ? " •" : ""))
        .help("Browse the presets. A dot means that this one has been changed.");
    out.add(new Button("save", line.left(50, 12), () -> model.openPresets(PresetBrowser.Task.SAVE)))
        .label("Save")
        .help("Save these settings as a preset.");
  }

  private void sidesAAndB() {
    Box box = line.left(56, 2);
    out.add(new Panel(box, Panel.Style.SUNKEN));
    RowLayout inner = new RowLayout(box.inset(2, 0), box.height() - 4);
    for (boolean isB : new boolean[] {false, true}) {
      out.add(
              Button.option(
                  isB ? "b" : "a", inner.left(26, 0), isB ? "B" : "A", () -> edits.compare(isB)))
          .lit(edits.onB() == isB)
          .help("Compare two settings.");
    }
    out.add(flat("copy", line.left(28, 0), Icon.COPY, edits::copyToOther))
        .help((edits.onB() ? "Copy B to A." : "Copy A to B.") + " Undo takes it back.");
  }

  private void bypassAndLatency() {
    out.add(Button.toggle(edits, Parameters.BYPASS, line.right(66, 6)))
        .label("Bypass")
        .colour(Theme.WARNING);
    out.add(
        Button.menu(
            model,
            Parameters.LATENCY,
            Stream.of(Latency.values()).map(HeaderBar::describe).toList(),
            line.right(84, 8)));
    out.add(new Label(line.right(56, 10), "Latency", Font.BODY, Align.RIGHT, Theme.DIM));
  }

  private static Menu.Choice describe(Latency latency) {
    return switch (latency) {
      case LIVE -> new Menu.Choice("Live", "About 13 ms, to play through; less clean");
      case STUDIO -> new Menu.Choice("Studio", "About 110 ms, best for most music");
      case FINE -> new Menu.Choice("Fine", "About 220 ms, resolves low notes best");
    };
  }

  private static Button flat(String id, Box box, Icon icon, Runnable action) {
    return new Button(id, box, action).style(Button.Style.FLAT).icon(icon);
  }

  /** A lens over a panorama, with one source in its focus. */
  private static void paintLogo(Canvas canvas, Box box) {
    double x = box.x() + 15;
    double y = box.centreY();
    canvas.outline(Box.around(x, y, 22, 22), 11, 1.8, Theme.ACCENT);
    canvas.line(2, Colours.fade(Theme.ACCENT, 0.6), x - 4.5, y - 2, x - 4.5, y + 2);
    canvas.line(2, Theme.TEXT, x, y - 5, x, y + 5);
    canvas.line(2, Colours.fade(Theme.ACCENT, 0.6), x + 4.5, y - 2, x + 4.5, y + 2);
    canvas.text("Panlens", x + 19, y, Font.TITLE, Align.LEFT, Theme.TEXT);
  }
}
