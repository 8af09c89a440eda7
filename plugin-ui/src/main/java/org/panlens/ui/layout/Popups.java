package org.panlens.ui.layout;

import org.panlens.ui.control.Backdrop;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.ListRow;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.TextField;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Popup;
import org.panlens.ui.model.PresetBrowser;
import org.panlens.ui.model.Question;
import org.panlens.ui.model.Scroll;
import org.panlens.ui.model.ValueEntry;

/** Lays a popup over the elements so far. */
final class Popups {
  private static final double MENU_WIDTH = 380;
  private static final double WIDE_MENU_WIDTH = 560;
  private static final double NAME_WIDTH = 170;
  private static final double LEAST_ENTRY_WIDTH = 68;
  private static final double PADDING = 6;

  private Popups() {}

  static void add(Scene out, EditorModel model, Popup popup, Box window) {
    if (popup instanceof ValueEntry entry) {
      entry(out, model, entry, window);
    } else if (popup instanceof Menu menu) {
      menu(out, model, menu, window);
    } else if (popup instanceof PresetBrowser browser) {
      Box anchor = anchor(out, "preset.previous", window);
      out.add(new Backdrop(window, false, model::closePopup));
      PresetDialog.add(out, model, browser, anchor, window);
    } else if (popup instanceof Question question) {
      question(out, model, question, window);
    } else if (popup instanceof FileBrowser browser) {
      out.add(new Backdrop(window, true, model::closePopup));
      FileDialog.add(out, model, browser, window);
    }
  }

  private static void entry(Scene out, EditorModel model, ValueEntry entry, Box window) {
    Box over = anchor(out, entry.controlId(), window);
    // A name needs more room than a zone's label or tab has.
    double width =
        entry.controlId().matches("tab.*|.*badge")
            ? NAME_WIDTH
            : Math.max(LEAST_ENTRY_WIDTH, over.width());
    Box box = new Box(Math.max(8, over.centreX() - width / 2), over.y(), width, over.height());
    Runnable leave =
        () -> {
          model.attempt(model::confirmPopup);
          model.closePopup();
        };
    out.add(new Backdrop(window, false, leave));
    entry.line().ifPresent(line -> out.add(new TextField(box.inset(-3, 0), line, Align.CENTRE)));
  }

  private static void question(Scene out, EditorModel model, Question question, Box window) {
    Box box = Box.around(window.centreX(), window.centreY() - 40, 400, 110);
    out.add(new Backdrop(window, true, model::closePopup));
    out.add(new Panel(box, Panel.Style.FLOATING));
    Box text = new Box(box.x() + 20, box.y() + 14, box.width() - 40, 30);
    out.add(new Label(text, question.text(), Font.BOLD, Align.LEFT, Theme.TEXT));
    RowLayout line =
        new RowLayout(
            new Box(box.x() + 20, box.bottom() - 56, box.width() - 40, 50), EditorLayout.BUTTON);
    for (Menu.Item answer : question.answers()) {
      out.add(new Button("answer." + answer.name(), line.right(88, 6), () -> pick(model, answer)))
          .label(answer.name())
          .help(answer.detail())
          .lit(answer.equals(question.answers().get(0)));
    }
  }

  private static void pick(EditorModel model, Menu.Item item) {
    model.closePopup();
    item.action().run();
  }

  private static void menu(Scene out, EditorModel model, Menu menu, Box window) {
    Box anchor = menu.anchor();
    double height = menu.items().size() * ListLayout.HEIGHT + 2 * PADDING;
    double width =
        menu.items().stream().anyMatch(item -> item.name().length() > 16)
            ? WIDE_MENU_WIDTH
            : MENU_WIDTH;
    boolean below = anchor.bottom() + height < window.bottom() - 40;
    Box box =
        new Box(
            Math.min(anchor.x(), window.right() - width - EditorLayout.MARGIN),
            below ? anchor.bottom() + 4 : Math.max(0, anchor.y() - 4 - height),
            width,
            height);
    out.add(new Backdrop(window, false, model::closePopup));
    out.add(new Panel(box, Panel.Style.FLOATING));
    ListLayout.add(
        out,
        box.inset(PADDING, PADDING - 0.5),
        menu.items(),
        new Scroll(),
        (item, place) -> choice(model, menu, item, place));
  }

  private static ListRow choice(EditorModel model, Menu menu, Menu.Item item, Box box) {
    Runnable choose = () -> pick(model, item);
    ListRow.Content content =
        new ListRow.Content(
            item.ticked() ? Icon.CHECK : Icon.NONE,
            item.name(),
            item.detail(),
            menu.isAtCursor(item));
    return new ListRow("choice." + item.name(), box, content, new Scroll(), choose, choose);
  }

  /** The box of a control; mid-window if the host has meanwhile made the control go away. */
  private static Box anchor(Scene out, String id, Box window) {
    return out.find(id)
        .map(Control::box)
        .orElse(Box.around(window.centreX(), window.centreY(), 90, 24));
  }
}
