package org.panlens.ui.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.panlens.ui.control.Backdrop;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Icon;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Row;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.TextField;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Entry;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Popup;
import org.panlens.ui.model.PresetBrowser;
import org.panlens.ui.model.Scroll;
import org.panlens.ui.model.Session;

/** Lays a popup over the elements so far. */
final class Popups {
  private static final double MENU_WIDTH = 360;
  private static final double PADDING = 6;

  private Popups() {}

  static void add(List<Element> out, Session session, Popup popup, Box window) {
    if (popup instanceof Entry entry) {
      entry(out, session, entry, window);
    } else if (popup instanceof Menu menu) {
      menu(out, session, menu, window);
    } else if (popup instanceof PresetBrowser browser) {
      Box anchor = anchor(out, "preset.previous", window);
      out.add(new Backdrop(window, false, session::closePopup));
      PresetDialog.add(out, session, browser, anchor, window);
    } else if (popup instanceof FileBrowser browser) {
      out.add(new Backdrop(window, true, session::closePopup));
      FileDialog.add(out, session, browser, window);
    }
  }

  private static void entry(List<Element> out, Session session, Entry entry, Box window) {
    Box box = anchor(out, entry.controlId(), window);
    Runnable leave =
        () -> {
          session.attempt(session::confirmPopup);
          session.closePopup();
        };
    out.add(new Backdrop(window, false, leave));
    entry.line().ifPresent(line -> out.add(new TextField(box.inset(-3, 0), line, Align.CENTRE)));
  }

  private static void menu(List<Element> out, Session session, Menu menu, Box window) {
    Box anchor = anchor(out, menu.controlId(), window);
    double height = menu.items().size() * Rows.HEIGHT + 2 * PADDING;
    boolean below = anchor.bottom() + height < window.bottom() - 40;
    Box box =
        new Box(
            Math.min(anchor.x(), window.right() - MENU_WIDTH - Layout.MARGIN),
            below ? anchor.bottom() + 4 : anchor.y() - 4 - height,
            MENU_WIDTH,
            height);
    out.add(new Backdrop(window, false, session::closePopup));
    out.add(new Panel(box, Panel.Style.FLOATING));
    List<Integer> values = IntStream.range(0, menu.items().size()).boxed().toList();
    Rows.add(
        out,
        box.inset(PADDING, PADDING - 0.5),
        values,
        new Scroll(),
        (value, place) -> choice(session, menu, value, place));
  }

  private static Row choice(Session session, Menu menu, int value, Box box) {
    Menu.Item item = menu.items().get(value);
    boolean chosen = session.edits().get(menu.parameter()) == value;
    Runnable choose =
        () -> {
          session.edits().set(menu.parameter(), value);
          session.closePopup();
        };
    Row.Content content =
        new Row.Content(chosen ? Icon.CHECK : Icon.NONE, item.name(), item.detail(), chosen);
    return new Row("choice." + item.name(), box, content, new Scroll(), choose, choose);
  }

  /** The box of a control; mid-window if the host has meanwhile made the control go away. */
  private static Box anchor(List<Element> elements, String id, Box window) {
    return new Scene(elements)
        .find(id)
        .map(Control::box)
        .orElse(Box.around(window.centreX(), window.centreY(), 90, 24));
  }
}
