package org.panlens.ui.model;

import java.util.List;
import org.panlens.ui.draw.Box;

/** A list of things to do, or of a parameter's choices. */
public final class Menu implements Popup {
  /**
   * One line of it.
   *
   * @param detail a few words on it
   * @param ticked whether it is so already
   */
  public record Item(String name, String detail, boolean ticked, Runnable action) {
    public static Item of(String name, String detail, Runnable action) {
      return new Item(name, detail, false, action);
    }
  }

  /** A choice of a parameter, and a few words on it. */
  public record Choice(String name, String detail) {}

  private final Box anchor;
  private final List<Item> items;
  private int cursor = -1;

  /** A menu that hangs from a box, which may be a point. */
  public Menu(Box anchor, List<Item> items) {
    this.anchor = anchor;
    this.items = items;
  }

  public Box anchor() {
    return anchor;
  }

  public List<Item> items() {
    return items;
  }

  /** Whether the arrow keys have come to an item. */
  public boolean isAtCursor(Item item) {
    return items.indexOf(item) == cursor;
  }

  @Override
  public void step(int direction) {
    cursor = Math.floorMod(cursor < 0 ? Math.min(0, direction) : cursor + direction, items.size());
  }

  @Override
  public boolean confirm() {
    if (cursor >= 0) {
      items.get(cursor).action().run();
    }
    return true;
  }
}
