package org.panlens.ui.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panlens.param.Parameter;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;

/** A button. It acts when it is let go, unless it is one to hold. */
public final class Button implements Control {
  private static final double RADIUS = 5;
  private static final double ICON_WIDTH = 19;
  private static final int WHITE = 0xFFFFFFFF;

  private final String id;
  private final Box box;
  private final Runnable action;
  private @Nullable Runnable letGo;
  private @Nullable Runnable withControl;
  private @Nullable Parameter parameter;
  private String label = "";
  private String help = "";
  private Icon icon = Icon.NONE;
  private Style style = Style.RAISED;
  private int colour = Theme.ACCENT;
  private OptionalInt zone = OptionalInt.empty();
  private boolean lit;
  private boolean dimmed;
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

  /** One of a row of choices. */
  public static Button option(String id, Box box, String label, Runnable action) {
    return new Button(id, box, action).style(Style.FLAT).colour(Theme.BUTTON_LIT).label(label);
  }

  /** A button that shows a parameter's choice, and opens the menu of them. */
  public static Button menu(
      EditorModel model, Parameter parameter, List<Menu.Choice> choices, Box box) {
    Edits edits = model.edits();
    List<Menu.Item> items = new ArrayList<>();
    for (Menu.Choice choice : choices) {
      int value = items.size();
      items.add(
          new Menu.Item(
              choice.name(),
              choice.detail(),
              edits.get(parameter) == value,
              () -> edits.set(parameter, value)));
    }
    int chosen = Math.min(choices.size() - 1, (int) edits.get(parameter));
    return new Button(parameter.id(), box, () -> model.open(new Menu(box, items)))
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

  public Button style(Style look) {
    style = look;
    return this;
  }

  public Button colour(int whenLit) {
    colour = whenLit;
    return this;
  }

  public Button lit(boolean on) {
    lit = on;
    return this;
  }

  /** Shows that it has no effect now. It can still be set, ready for when it counts. */
  public Button dimmed(boolean inactive) {
    dimmed = inactive;
    return this;
  }

  /** Gives a click with Ctrl an action of its own. */
  public Button withControl(Runnable other) {
    withControl = other;
    return this;
  }

  public boolean enabled() {
    return enabled;
  }

  public Button enabled(boolean usable) {
    enabled = usable;
    return this;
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
            (end.control() ? Objects.requireNonNullElse(withControl, action) : action).run();
          }
        });
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return enabled && letGo == null ? Control.onEnter(stroke, action) : Optional.empty();
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    boolean hovered = input.isOn(this);
    canvas.faded(
        enabled && !dimmed ? 1 : 0.35,
        () -> {
          paintFace(canvas, enabled && hovered && !input.held() ? 0.08 : 0, hovered && enabled);
          paintContent(canvas, textColour(hovered));
        });
  }

  private void paintFace(Canvas canvas, double glow, boolean hovered) {
    boolean flat = style == Style.FLAT;
    if (flat && !lit && !hovered) {
      return;
    }
    int fill = flat ? Theme.PANEL : Theme.BUTTON;
    if (lit) {
      boolean tinted = style == Style.TINTED;
      fill = tinted ? Colours.mix(Theme.BUTTON, colour, 0.16) : colour;
    }
    canvas.rounded(
        box,
        flat ? RADIUS - 1 : RADIUS,
        Colours.mix(fill, WHITE, glow + 0.03),
        Colours.mix(Colours.mix(fill, Theme.WELL, 0.08), WHITE, glow));
  }

  private int textColour(boolean hovered) {
    if (style == Style.TINTED) {
      return colour;
    }
    if (lit) {
      return colour == Theme.BUTTON_LIT ? Theme.TEXT : Theme.ON_COLOUR;
    }
    return style == Style.FLAT && !hovered ? Theme.SOFT : Theme.TEXT;
  }

  private void paintContent(Canvas canvas, int textColour) {
    Box inner = box.inset(6, 0);
    if (style == Style.MENU) {
      Icon.DOWN.paint(canvas, inner.right() - 7, inner.centreY(), Theme.DIM);
      Box room = Box.between(inner.x() + 5, inner.y(), inner.right() - 16, inner.bottom());
      canvas.text(label, room, Font.BODY, Align.LEFT, textColour);
    } else if (icon == Icon.NONE) {
      canvas.text(label, inner.inset(-2, 0), Font.BODY, Align.CENTRE, textColour);
    } else if (label.isEmpty()) {
      icon.paint(canvas, inner.centreX(), inner.centreY(), textColour);
    } else {
      double width = Math.min(inner.width(), ICON_WIDTH + canvas.textWidth(label, Font.BODY));
      double left = inner.centreX() - width / 2;
      icon.paint(canvas, left + 7, inner.centreY(), textColour);
      Box room = Box.between(left + ICON_WIDTH, inner.y(), inner.right() + 2, inner.bottom());
      canvas.text(label, room, Font.BODY, Align.LEFT, textColour);
    }
  }
}
