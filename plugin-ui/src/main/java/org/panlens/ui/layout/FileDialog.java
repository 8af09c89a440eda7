package org.panlens.ui.layout;

import java.util.List;
import java.util.Optional;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Icon;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Row;
import org.panlens.ui.control.TextField;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.Standalone;

/** The file browser, in the middle of the window. */
final class FileDialog {
  private static final double WIDTH = 640;
  private static final int ROWS = 12;
  private static final double BAND = 44;
  private static final int LONGEST_PATH = 78;

  private FileDialog() {}

  static void add(List<Element> out, Session session, FileBrowser browser, Box window) {
    double listHeight = ROWS * Rows.HEIGHT + 9;
    Optional<Standalone> exporter = session.standalone().filter(any -> browser.saving());
    double options = exporter.isPresent() ? BAND - 6 : 0;
    Box box =
        Box.around(
            window.centreX(), window.centreY() - 20, WIDTH, listHeight + 3 * BAND + 4 + options);
    out.add(new Panel(box, Panel.Style.FLOATING));
    Box title = new Box(box.x() + 16, box.y() + 4, WIDTH - 32, BAND);
    out.add(new Label(title, browser.title(), Font.TITLE, Align.LEFT, Theme.TEXT));
    if (browser.askedToReplace()) {
      out.add(
          new Label(title, "That file exists. Replace it?", Font.BODY, Align.RIGHT, Theme.WARNING));
    } else if (exporter.isPresent() && session.edits().isOn(Parameters.BYPASS)) {
      out.add(
          new Label(
              title,
              "Bypass is on: the export will be unprocessed",
              Font.BODY,
              Align.RIGHT,
              Theme.WARNING));
    }
    place(out, browser, new Line(new Box(title.x(), title.bottom() - 6, title.width(), BAND), 26));
    Box list = new Box(title.x(), box.y() + 2 * BAND - 4, title.width(), listHeight);
    out.add(new Panel(list, Panel.Style.SUNKEN));
    Rows.add(
        out,
        list.inset(4, 4),
        browser.items(),
        browser.scroll(),
        (item, place) -> row(session, browser, item, place));
    exporter.ifPresent(
        standalone ->
            ExportOptions.add(
                out,
                standalone,
                browser,
                new Line(new Box(list.x(), list.bottom() + 4, list.width(), options), 26)));
    Line foot =
        new Line(Box.between(list.x(), list.bottom() + options, list.right(), box.bottom()), 28);
    out.add(
        new Button("confirm", foot.right(80, 6), session::confirmPopup)
            .label(browser.verb())
            .colour(browser.askedToReplace() ? Theme.WARNING : Theme.ACCENT)
            .lit(true));
    out.add(new Button("cancel", foot.right(76, 12), session::closePopup).label("Cancel"));
    browser.line().ifPresent(line -> out.add(new TextField(foot.rest(), line, Align.LEFT)));
  }

  private static void place(List<Element> out, FileBrowser browser, Line line) {
    out.add(
        new Button("folder.up", line.left(30, 4), browser::up)
            .icon(Icon.UP)
            .help("The folder above."));
    out.add(
        new Button("folder.home", line.left(30, 10), () -> browser.enter(FileBrowser.home()))
            .icon(Icon.HOME)
            .help("Your home folder. You can also type or paste a path."));
    String path = browser.folder().toString();
    int excess = path.length() - LONGEST_PATH;
    out.add(Label.caption(line.rest(), excess > 0 ? "…" + path.substring(excess) : path));
  }

  private static Row row(Session session, FileBrowser browser, FileBrowser.Item item, Box box) {
    Icon icon = item.folder() ? Icon.FOLDER : Icon.FILE;
    return new Row(
        "file:" + item.name(),
        box,
        new Row.Content(icon, item.name(), "", browser.isChosen(item)),
        browser.scroll(),
        () -> browser.mark(item),
        () -> {
          browser.pick(item);
          if (!item.folder()) {
            session.confirmPopup();
          }
        });
  }
}
