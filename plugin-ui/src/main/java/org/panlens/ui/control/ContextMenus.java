package org.panlens.ui.control;

import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.ValueEntry;
import org.panlens.ui.model.Zones;

/** What a right click offers: a zone's actions, or the host's own menu for a parameter. */
final class ContextMenus {
  private ContextMenus() {}

  static void open(EditorModel model, Control control, double x, double y, double scale) {
    Box point = new Box(x, y, 0, 0);
    if (control.zone().isPresent() && !model.zones().isVacant(control.zone().getAsInt())) {
      model.zones().select(control.zone().getAsInt());
      model.open(new Menu(point, ofZone(model)));
    }
    control.sets().ifPresent(parameter -> ofParameter(model, parameter, point, scale));
  }

  private static void ofParameter(EditorModel model, Parameter parameter, Box point, double scale) {
    if (model.host().hasMenu()) {
      model.host().showMenu(parameter, (int) (point.x() * scale), (int) (point.y() * scale));
    } else {
      model.open(new Menu(point, List.of(reset(model.edits(), "Reset", parameter))));
    }
  }

  /** Starts typing the selected zone's name. */
  static void rename(EditorModel model) {
    Zones zones = model.zones();
    int zone = zones.selected();
    String over = zones.isShown(zone) ? "zone" + (zone + 1) + ".badge" : "tab" + (zone + 1);
    model.open(new ValueEntry(over, zones.name(zone), name -> zones.rename(zone, name)));
  }

  private static List<Menu.Item> ofZone(EditorModel model) {
    Zones zones = model.zones();
    Edits edits = model.edits();
    ZoneParameters zone = Parameters.zone(zones.selected());

    List<Menu.Item> items =
        new ArrayList<>(
            List.of(
                Menu.Item.of("Name", "F2", () -> rename(model)),
                toggle(edits, "Solo", "", zone.solo()),
                toggle(edits, "Mute", "", zone.mute()),
                reset(edits, "Reset gain", zone.gain()),
                reset(edits, "Reset move", zone.move())));
    if (model.standalone().isEmpty()) {
      items.add(toggle(edits, "Own output", "For a channel of its own in the host", zone.output()));
      items.add(
          toggle(
              edits, "Rest's output", "The same for what lies in no zone", Parameters.REST_OUTPUT));
    }
    items.add(
        Menu.Item.of(
            edits.isOn(zone.on()) ? "Switch off" : "Switch on",
            "It keeps its settings",
            zones::toggle));
    items.add(Menu.Item.of("Remove", "Delete", zones::remove));
    return items;
  }

  private static Menu.Item toggle(Edits edits, String name, String detail, Parameter parameter) {
    return new Menu.Item(name, detail, edits.isOn(parameter), () -> edits.toggle(parameter));
  }

  private static Menu.Item reset(Edits edits, String name, Parameter parameter) {
    double initial = parameter.defaultValue();
    return Menu.Item.of(
        name, "To " + parameter.format(initial), () -> edits.set(parameter, initial));
  }
}
