package org.panlens.ui.window;

import org.panlens.ui.input.Cursor;

/** Where the editor's picture goes and its input comes from. Making one makes OpenGL current. */
interface Site extends AutoCloseable {

  /** In physical pixels, like the height. */
  int width();

  int height();

  /** Physical pixels to a logical one, unless the host says otherwise. */
  double desktopScale();

  /** Takes a size or a visibility that differs from the last one asked for. */
  void resize(int width, int height);

  void setVisible(boolean visible);

  /** Waits for input, for a time at most, and gives it to the listener. */
  void awaitEvents(double seconds);

  boolean closed();

  /** Whether all the windows around it are on screen too. */
  boolean viewable();

  /** True once after the last picture was lost. */
  boolean takeDamage();

  void present(Sheet picture);

  void setCursor(Cursor cursor);

  void setTitle(String title);

  @Override
  void close();
}
