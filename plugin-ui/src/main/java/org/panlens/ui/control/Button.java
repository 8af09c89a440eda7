package org.panlens.ui.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panlens.param.Parameter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Session;

/** A button. It acts when it is let go, unless it is one to hold. */
public final class Button implements Control {
  private final String id;
  private final Box box;
  private final Runnable action;
  private @Nullable Runnable letGo;
  private @Nullable Parameter parameter;
  private String label = "";
  private String help = "";
  private Icon icon = Icon.NONE;
  private Style style = Style.RAISED;
  private int colour = Theme.ACCENT;
  private OptionalInt zone = OptionalInt.empty();
  private boolean lit;
  private boolean enabled = true;

  /** How it looks. */
  public enum Style {
    /** It has a face of its own, which takes its colour when lit. */
    RAISED,
    /** It shows a face only when lit or under the pointer. */
    FLAT,
    /** Its label has its colour, and lighting it only tints its face. */
    TINTED,
    /** It opens a menu, and shows the present choice. */
    MENU
  }

  public Button(String id, Box box, Runnable action) {
    this.id = id;
    this.box = box;
    this.action = action;
  }

  /** A button that switches a parameter, and is lit while that is on. */
  public static Button toggle(Edits edits, Parameter parameter, Box box) {
    return new Button(parameter.id(), box, () -> edits.toggle(parameter))
        .sets(parameter)
        .lit(edits.isOn(parameter))
        .help(parameter.help());
  }

  /** A button that shows a parameter's choice, and opens the menu of them. */
  public static Button menu(
      Session session, Parameter parameter, List<Menu.Choice> choices, Box box) {
    int chosen = Math.min(choices.size() - 1, (int) session.edits().get(parameter));
    return new Button(
            parameter.id(),
            box,
            () -> session.open(Menu.of(box, session.edits(), parameter, choices)))
        .sets(parameter)
        .style(Style.MENU)
        .label(choices.get(chosen).name())
        .help(parameter.help());
  }

  public Button sets(Parameter its) {
    parameter = its;
    return this;
  }

  @Override
  public Optional<Parameter> sets() {
    return Optional.ofNullable(parameter);
  }

  public Button zone(int index) {
    zone = OptionalInt.of(index);
    return this;
  }

  @Override
  public OptionalInt zone() {
    return zone;
  }

  /** Makes it act when pressed, and do this when let go. */
  public Button held(Runnable whenLetGo) {
    letGo = whenLetGo;
    return this;
  }

  public Button label(String text) {
    label = text;
    return this;
  }

  public String label() {
    return label;
  }

  public Button help(String line) {
    help = line;
    return this;
  }

  @Override
  public String help() {
    return help;
  }

  public Button icon(Icon picture) {
    icon = picture;
    return this;
  }

  public Icon icon() {
    return icon;
  }

  public Button style(Style look) {
    style = look;
    return this;
  }

  public Style style() {
    return style;
  }

  public Button colour(int whenLit) {
    colour = whenLit;
    return this;
  }

  public int colour() {
    return colour;
  }

  public Button lit(boolean on) {
    lit = on;
    return this;
  }

  public boolean lit() {
    return lit;
  }

  public Button enabled(boolean usable) {
    enabled = usable;
    return this;
  }

  public boolean enabled() {
    return enabled;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public Drag press(Pointer pointer) {
    Runnable whenLetGo = letGo;
    if (!enabled) {
      return Drag.NONE;
    }
    if (whenLetGo != null) {
      action.run();
      return Drag.onRelease(anywhere -> whenLetGo.run());
    }
    return Drag.onRelease(
        end -> {
          if (contains(end)) {
            action.run();
          }
        });
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return enabled && letGo == null ? Control.onEnter(stroke, action) : Optional.empty();
  }
}
