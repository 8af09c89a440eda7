package org.panlens.ui.input;

/** Takes what the user does to a window. */
public interface InputListener {

  void moved(Pointer pointer);

  /** The main button went down. */
  void pressed(Pointer pointer);

  /** The main button came up. */
  void released(Pointer pointer);

  /** The wheel turned, away from the user for positive notches. */
  void scrolled(Pointer pointer, double notches);

  /** Returns whether the key was used. One that was not goes to the host. */
  boolean keyPressed(KeyStroke stroke);

  /** A key came up, or the window can no longer tell whether it is down. */
  void keyReleased(Key key);

  /** Text was typed or pasted. */
  void typed(String text);

  /** The other button was clicked. */
  void askedForMenu(Pointer pointer);

  /** A file was dropped on the window. */
  void dropped(String path);

  /** The user asks to close the window. Returns whether it may close now. */
  boolean closing();
}
