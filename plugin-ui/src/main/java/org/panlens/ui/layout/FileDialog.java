package org.panlens.ui.layout;

import java.util.Optional;
import org.panlens.param.Parameters;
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
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Standalone;

/** The file browser, in the middle of the window. */
final class FileDialog {
  private static final double WIDTH = 640;
  private static final int ROWS = 12;
  private static final double BAND = 44;
  private static final double OPTIONS_LINE = 34;

  private FileDialog() {}

  static void add(Scene out, EditorModel model, FileBrowser browser, Box window) {
    double listHeight = ROWS * ListLayout.HEIGHT + 9;
    Optional<Standalone> exporter = model.standalone().filter(any -> browser.saving());
    double options = exporter.isPresent() ? 2 * OPTIONS_LINE : 0;
    Box box =
        Box.around(
            window.centreX(), window.centreY() - 20, WIDTH, listHeight + 3 * BAND + 4 + options);
    out.add(new Panel(box, Panel.Style.FLOATING));
    Box title = new Box(box.x() + 16, box.y() + 4, WIDTH - 32, BAND);
    out.add(new Label(title, browser.title(), Font.TITLE, Align.LEFT, Theme.TEXT));
    String warning =
        browser.askedToReplace()
            ? "That file exists. Replace it?"
            : exporter.isPresent() && model.edits().isOn(Parameters.BYPASS)
                ? "Bypass is on: the export will be unprocessed"
                : "";
    out.add(new Label(title, warning, Font.BODY, Align.RIGHT, Theme.WARNING));

    place(
        out,
        browser,
        new RowLayout(new Box(title.x(), title.bottom() - 6, title.width(), BAND), 26));
    Box list = new Box(title.x(), box.y() + 2 * BAND - 4, title.width(), listHeight);
    out.add(new Panel(list, Panel.Style.SUNKEN));
    ListLayout.add(
        out,
        list.inset(4, 4),
        browser.items(),
        browser.scroll(),
        (item, place) -> row(model, browser, item, place));
    Box optionsBox = new Box(list.x(), list.bottom() + 6, list.width(), options);
    exporter.ifPresent(standalone -> ExportOptions.add(out, standalone, browser, optionsBox));
    RowLayout foot =
        new RowLayout(
            Box.between(list.x(), list.bottom() + options, list.right(), box.bottom()), 28);
    out.add(new Button("confirm", foot.right(80, 6), model::confirmPopup))
        .label(browser.verb())
        .colour(browser.askedToReplace() ? Theme.WARNING : Theme.ACCENT)
        .lit(true);
    out.add(new Button("cancel", foot.right(76, 12), model::closePopup)).label("Cancel");
    browser.line().ifPresent(line -> out.add(new TextField(foot.rest(), line, Align.LEFT)));
  }

  private static void place(Scene out, FileBrowser browser, RowLayout line) {
    out.add(new Button("folder.up", line.left(30, 4), browser::up))
        .icon(Icon.UP)
        .help("The folder above.");
    out.add(new Button("folder.home", line.left(30, 10), () -> browser.enter(FileBrowser.home())))
        .icon(Icon.HOME)
        .help("Your home folder. You can also type or paste a path.");
    out.add(new PathLabel(line.rest(), browser.folder(), Font.BODY, Align.LEFT));
  }

  private static ListRow row(
      EditorModel model, FileBrowser browser, FileBrowser.Item item, Box box) {
    Icon icon = item.folder() ? Icon.FOLDER : Icon.FILE;
    return new ListRow(
        "file:" + item.name(),
        box,
        new ListRow.Content(icon, item.name(), "", browser.isChosen(item)),
        browser.scroll(),
        () -> browser.mark(item),
        () -> {
          browser.pick(item);
          if (!item.folder()) {
            model.confirmPopup();
          }
        });
  }
}
