package org.panlens.ui.layout;

import java.util.Optional;
import org.panlens.preset.Preset;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.ListRow;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.PathLabel;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.TextField;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.PresetBrowser;
import org.panlens.ui.model.Presets;
import org.panlens.ui.model.TextLine;

/** The preset browser, which hangs from the preset's name. */
final class PresetDialog {
  private static final double WIDTH = 760;
  private static final double FOOT = 48;
  private static final double PADDING = 6;

  private PresetDialog() {}

  static void add(Scene out, EditorModel model, PresetBrowser browser, Box anchor, Box window) {
    Presets presets = model.presets();
    double top = anchor.bottom() + 8;
    int room = (int) ((window.bottom() - top - FOOT - 70) / ListLayout.HEIGHT);
    double listHeight = Math.min(room, presets.all().size()) * ListLayout.HEIGHT + 1;
    Box box = new Box(anchor.x() - 2, top, WIDTH, listHeight + 2 * PADDING + FOOT);
    out.add(new Panel(box, Panel.Style.FLOATING));
    ListLayout.add(
        out,
        new Box(box.x() + PADDING, top + PADDING, WIDTH - 2 * PADDING, listHeight),
        presets.all(),
        browser.scroll(),
        (preset, place) -> row(model, browser, preset, place));
    Box foot = new Box(box.x(), box.bottom() - FOOT, WIDTH, FOOT);
    out.add(new Panel(new Box(foot.x(), foot.y(), WIDTH, 1), Panel.Style.RULE));
    RowLayout line = new RowLayout(foot.inset(12, 0), EditorLayout.BUTTON);
    if (browser.task() == PresetBrowser.Task.BROWSE) {
      tasks(out, model, browser, line);
    } else {
      question(out, model, browser, line);
    }
  }

  private static ListRow row(EditorModel model, PresetBrowser browser, Preset preset, Box box) {
    Presets presets = model.presets();
    boolean own = presets.isUsers(preset);
    boolean chosen = presets.current().filter(preset::equals).isPresent();
    String detail = own && preset.description().isEmpty() ? "Your preset." : preset.description();
    return new ListRow(
        "preset:" + preset.key(),
        box,
        new ListRow.Content(
            chosen ? Icon.CHECK : own ? Icon.FILE : Icon.NONE, preset.name(), detail, chosen),
        browser.scroll(),
        () -> browser.load(preset),
        model::closePopup);
  }

  private static void tasks(Scene out, EditorModel model, PresetBrowser browser, RowLayout line) {
    boolean own = browser.own().isPresent();
    out.add(
            new Button(
                "preset.save", line.left(84, 6), () -> browser.start(PresetBrowser.Task.SAVE)))
        .label("Save as…")
        .help("Save these settings as a preset of your own.");
    out.add(
            new Button(
                "preset.rename", line.left(84, 6), () -> browser.start(PresetBrowser.Task.RENAME)))
        .label("Rename…")
        .enabled(own)
        .help("Rename the chosen preset, if it is your own.");
    out.add(
            new Button(
                "preset.delete", line.left(84, 6), () -> browser.start(PresetBrowser.Task.DELETE)))
        .label("Delete…")
        .enabled(own)
        .help("Delete the chosen preset, if it is your own.");
    out.add(new Button("preset.import", line.left(84, 12), model::importPreset))
        .label("Import…")
        .help("Copy a preset's file to your presets, and load it.");
    out.add(new Button("preset.folder", line.right(116, 10), model::showPresetFolder))
        .icon(Icon.FOLDER)
        .label("Show folder")
        .help("Open the folder of your presets in the file manager.");
    out.add(new PathLabel(line.rest(), model.presets().folder(), Font.SMALL, Align.RIGHT));
  }

  private static void question(
      Scene out, EditorModel model, PresetBrowser browser, RowLayout line) {
    Optional<TextLine> name = browser.line();
    out.add(new Button("confirm", line.right(76, 6), model::confirmPopup))
        .label(name.isPresent() ? "OK" : "Yes")
        .colour(name.isPresent() ? Theme.ACCENT : Theme.ERROR)
        .lit(true);
    out.add(
            new Button(
                "cancel", line.right(76, 12), () -> browser.start(PresetBrowser.Task.BROWSE)))
        .label("Cancel");
    Box prompt = name.isPresent() ? line.left(70, 4) : line.rest();
    out.add(new Label(prompt, browser.question(), Font.BODY, Align.LEFT, Theme.TEXT));
    name.ifPresent(text -> out.add(new TextField(line.rest(), text, Align.LEFT)));
  }
}
