package org.panlens.ui.control;

import java.util.Locale;
import java.util.Optional;
import org.panlens.internal.analysis.LevelMeter;
import org.panlens.ui.display.Meters;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;

/** The levels of the input or of the output. A click puts out both clip lights. */
public record Meter(String name, Box box, LevelMeter levels, Meters meters) implements Control {
  @Override
  public String id() {
    return "meter." + name.toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    String clipping = levels.clips() ? "It has gone over full scale. " : "";
    return clipping + "The highest true peak, and the loudness of the last 3 s. Click to reset.";
  }

  @Override
  public Drag press(Pointer pointer) {
    meters.resetPeaks();
    return Drag.NONE;
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return Control.onEnter(stroke, meters::resetPeaks);
  }
}
