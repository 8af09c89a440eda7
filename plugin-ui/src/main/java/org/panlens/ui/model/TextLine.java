package org.panlens.ui.model;

import org.panlens.ui.input.KeyStroke;

/** A line of text being typed. It starts out selected, so that typing replaces it. */
public final class TextLine {
  private static final int LONGEST = 1024;

  private final Runnable onEdit;
  private String text = "";
  private int caret;
  private boolean selected;

  /** The action runs whenever the user has changed the text. */
  TextLine(String initial, Runnable onEdit) {
    this.onEdit = onEdit;
    replace(initial);
  }

  public String text() {
    return text;
  }

  /** The index before which typing goes. */
  public int caret() {
    return caret;
  }

  /** Whether all of the text is selected. */
  public boolean selected() {
    return selected;
  }

  void replace(String wanted) {
    text = wanted;
    caret = text.length();
    selected = !text.isEmpty();
  }

  public void type(String typed) {
    String clean = typed.replaceAll("\\p{Cc}", "");
    if (selected) {
      replace("");
    }
    if (text.length() + clean.length() <= LONGEST) {
      text = text.substring(0, caret) + clean + text.substring(caret);
      caret += clean.length();
      onEdit.run();
    }
  }

  public void press(KeyStroke stroke) {
    int before = caret > 0 ? text.offsetByCodePoints(caret, -1) : 0;
    int after = caret < text.length() ? text.offsetByCodePoints(caret, 1) : caret;
    switch (stroke.key()) {
      case BACKSPACE -> delete(before, caret);
      case DELETE -> delete(caret, after);
      case LEFT -> moveTo(selected ? 0 : before);
      case RIGHT -> moveTo(selected ? text.length() : after);
      case HOME -> moveTo(0);
      case END -> moveTo(text.length());
      case A -> selected |= stroke.control();
      default -> {}
    }
  }

  private void delete(int from, int to) {
    text = selected ? "" : text.substring(0, from) + text.substring(to);
    moveTo(selected ? 0 : from);
    onEdit.run();
  }

  private void moveTo(int index) {
    caret = index;
    selected = false;
  }
}
