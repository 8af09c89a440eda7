package org.panlens.ui.model;

import java.util.List;
import org.panlens.param.Parameter;

/**
 * A list of a parameter's choices.
 *
 * @param controlId the button that it hangs from
 */
public record Menu(String controlId, Parameter parameter, List<Item> items) implements Popup {

  /** A choice, and a few words on it. */
  public record Item(String name, String detail) {}

  @Override
  public boolean confirm() {
    return true;
  }
}
