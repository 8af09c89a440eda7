package org.panlens.ui.layout;

import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.StemParameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Drawing;
import org.panlens.ui.control.Fader;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.display.Legend;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;

/** The four stems' faders, each with its name, its value, mute and solo. */
final class StemPanel {
  private static final double HEAD = 34;
  private static final double NAMES = 22;
  private static final double FOOT = 62;
  private static final double SCALE = 30;

  private StemPanel() {}

  static void add(Scene out, EditorModel model, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    String note = "found in the mix";
    String obstacle = "";
    if (model.edits().settings().method() == Method.INFORMED) {
      note = "off with a side file";
      obstacle = "the method takes a side file's stems instead, which zones choose";
    } else if (!model.monitor().stems().available()) {
      note = "not available";
      obstacle = "the network that finds the stems could not load";
    }
    Box head = new Box(box.x() + 14, box.y() + 2, box.width() - 28, HEAD);
    out.add(new Label(head, "Stems", Font.BOLD, Align.LEFT, Theme.TEXT));
    out.add(
        new Label(
            head, note, Font.SMALL, Align.RIGHT, obstacle.isEmpty() ? Theme.DIM : Theme.WARNING));

    Box faders =
        Box.between(
            box.x() + SCALE + 2, box.y() + HEAD + NAMES, box.right() - 6, box.bottom() - FOOT);
    Box scale = new Box(faders.x() - SCALE, faders.y(), SCALE, faders.height());
    out.add(new Drawing(scale, Fader::paintScale));
    RowLayout line = new RowLayout(faders, faders.height());
    for (int stem = 0; stem < Parameters.STEMS.size(); stem++) {
      Box place = line.left(faders.width() / Parameters.STEMS.size(), 0);
      strip(out, model, new Fader(model.edits(), stem, place, model.monitor().stems(), obstacle));
    }
  }

  private static void strip(Scene out, EditorModel model, Fader fader) {
    StemParameters stem = Parameters.STEMS.get(fader.stem());
    Box box = fader.box();
    boolean usable = fader.obstacle().isEmpty();
    int colour = usable ? Colours.mix(Theme.stem(fader.stem()), Theme.TEXT, 0.25) : Theme.FAINT;
    Box name = new Box(box.x(), box.y() - NAMES, box.width(), NAMES - 2);
    out.add(new Label(name, Legend.stemName(fader.stem()), Font.BOLD, Align.CENTRE, colour));
    out.add(fader);
    out.add(
        Readout.of(
            model,
            stem.gain(),
            new Box(box.x(), box.bottom() + 2, box.width(), 22),
            fader.active()));

    RowLayout buttons = new RowLayout(Box.around(box.centreX(), box.bottom() + 39, 50, 24), 24);
    out.add(Button.toggle(model.edits(), stem.solo(), buttons.left(24, 2)))
        .label("S")
        .colour(Theme.WARNING)
        .dimmed(!usable)
        .help(usable ? "Solo. " + stem.solo().help() : fader.help());
    out.add(Button.toggle(model.edits(), stem.mute(), buttons.left(24, 0)))
        .label("M")
        .colour(Theme.ERROR)
        .dimmed(!usable)
        .help(usable ? "Mute. " + stem.mute().help() : fader.help());
  }
}
