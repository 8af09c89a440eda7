package org.panlens.ui.model;

import java.util.List;

/**
 * Something that the user must decide before the editor goes on. Escape does nothing about it.
 *
 * @param answers the first is the one that Enter gives
 */
public record Question(String text, List<Menu.Item> answers) implements Popup {
  @Override
  public boolean confirm() {
    answers.get(0).action().run();
    return true;
  }
}
