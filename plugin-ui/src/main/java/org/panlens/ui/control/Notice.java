package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Message;

/** A message with a coloured lamp. One too long for its box can be read in the status line. */
public record Notice(String id, Box box, Message message) implements Control {

  @Override
  public String help() {
    return message.text();
  }
}
