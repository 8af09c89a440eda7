package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;

/** A background. It takes the clicks that fall between the controls on it. */
public record Panel(Box box, Style style) implements Control {

  /** What it is a background for. */
  public enum Style {
    /** A group of controls. */
    RAISED,
    /** The display, a list or a graph. */
    SUNKEN,

    /** A popup. */
    FLOATING,
    /** A line between groups. */
    RULE
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    switch (style) {
      case RAISED -> {
        canvas.rounded(box, 8, Theme.PANEL, Theme.PANEL_LOW);
        canvas.outline(box, 8, 1, Colours.fade(Theme.EDGE, 0.6));
      }
      case SUNKEN -> {
        canvas.rounded(box, 6, Theme.WELL);
        canvas.outline(box, 6, 1, Theme.EDGE);
      }
      case FLOATING -> {
        canvas.shadow(box, 8, 22);
        canvas.rounded(box, 8, Theme.PANEL);
        canvas.outline(box, 8, 1, 0x2AFFFFFF);
      }

      case RULE -> canvas.fill(box, Theme.EDGE);
    }
  }
}
