package org.panlens.ui.layout;

import java.util.List;
import java.util.stream.Stream;
import org.panlens.internal.filter.Measure;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Knob;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Zones;

/** The knobs and switches of the selected zone, and the two gains of the whole. */
final class ZonePanel {
  private static final double TAB = 34;
  private static final double TAB_GAP = 4;
  private static final double GLOBAL_WIDTH = 160;
  private static final double GROUP_GAP = 17;

  private static final List<Menu.Choice> VOICES =
      List.of(
          new Menu.Choice("Any sound", "All that lies in the zone"),
          new Menu.Choice("Voice only", "Just its singing and speech"),
          new Menu.Choice("No voice", "All but its singing and speech"));

  private final Scene out;
  private final EditorModel model;
  private final Edits edits;
  private final Settings settings;
  private final ZoneParameters zone;
  private final int colour;

  private ZonePanel(Scene out, EditorModel model) {
    this.out = out;
    this.model = model;
    edits = model.edits();
    settings = model.zones().asShown();
    zone = Parameters.zone(model.zones().selected());
    colour = Theme.zone(model.zones().selected());
  }

  static void add(Scene out, EditorModel model, Box box) {
    ZonePanel panel = new ZonePanel(out, model);
    RowLayout panels = new RowLayout(box, box.height());
    panel.globals(panels.right(GLOBAL_WIDTH, 8));
    out.add(new Panel(panels.rest(), Panel.Style.RAISED));
    RowLayout line = new RowLayout(panels.rest().inset(14, 0), box.height());
    Box switches = line.left(Parameters.ZONES * (TAB + TAB_GAP) - TAB_GAP, 6);
    panel.tabs(new RowLayout(new Box(switches.x(), box.y() + 22, switches.width(), 30), 30));
    panel.switches(new RowLayout(new Box(switches.x(), box.y() + 60, switches.width(), 30), 30));
    Box narrowing = line.right(100, 0);
    Box voice = new Box(narrowing.x(), box.y() + 22, narrowing.width(), 30);
    out.add(Button.menu(model, panel.zone.voice(), VOICES, voice));
    panel.filters(new Box(narrowing.x(), box.y() + 60, narrowing.width(), 30));
    panel.knobs(line);
  }

  private void tabs(RowLayout line) {
    Zones zones = model.zones();
    for (int index = 0; index < Parameters.ZONES; index++) {
      int tab = index;
      boolean on = zones.isShown(tab);
      boolean vacant = zones.isVacant(tab);
      boolean selected = zones.selected() == tab;
      String name = zones.name(tab).isEmpty() ? "" : ", " + zones.name(tab);
      out.add(
              new Button(
                  "tab" + (tab + 1),
                  line.left(TAB, TAB_GAP),
                  () -> zones.open(tab, model.monitor().sources())))
          .style(on && selected ? Button.Style.RAISED : Button.Style.TINTED)
          .zone(tab)
          .label(vacant ? "+" : Integer.toString(tab + 1))
          .colour(on || selected ? Theme.zone(tab) : Theme.FAINT)
          .lit(on)
          .help((vacant ? "Add zone " : "Edit zone ") + (tab + 1) + name + ".");
    }
  }

  private void switches(RowLayout line) {
    Zones zones = model.zones();
    boolean on = settings.isOn(zone.on());
    out.add(new Button(zone.on().id(), line.left(TAB, TAB_GAP), zones::toggle))
        .sets(zone.on())
        .lit(edits.isOn(zone.on()))
        .icon(Icon.POWER)
        .style(Button.Style.TINTED)
        .colour(edits.isOn(zone.on()) ? colour : Theme.DIM)
        .help("Switch the zone on or off. It keeps its settings; Delete removes it.");
    out.add(Button.toggle(edits, zone.solo(), line.left(TAB, TAB_GAP)))
        .label("S")
        .colour(Theme.WARNING)
        .help("Solo. " + zone.solo().help())
        .enabled(on);
    out.add(Button.toggle(edits, zone.mute(), line.left(TAB, TAB_GAP)))
        .label("M")
        .colour(Theme.ERROR)
        .help("Mute. " + zone.mute().help())
        .enabled(on);
    out.add(new Button("audition", line.left(TAB, TAB_GAP), () -> zones.audition(true)))
        .held(() -> zones.audition(false))
        .icon(Icon.HEADPHONES)
        .lit(zones.auditioning())
        .enabled(on)
        .help("Hold this, or the A key, to hear the zone alone. It is not automated.");
  }

  private void filters(Box box) {
    boolean open = model.drawer() == Drawer.FILTERS;
    boolean atWork =
        Stream.of(Measure.values())
            .map(measure -> measure.rangeIn(zone))
            .flatMap(range -> Stream.of(range.low(), range.high(), range.invert()))
            .anyMatch(parameter -> settings.get(parameter) != parameter.defaultValue());
    out.add(new Button("filters", box, () -> model.toggle(Drawer.FILTERS)))
        .label(atWork ? "Filters •" : "Filters")
        .style(atWork && !open ? Button.Style.TINTED : Button.Style.RAISED)
        .colour(colour)
        .lit(open)
        .help("Narrow the zone by phase, level and variance. A dot means that one is set.");
  }

  /** The knobs share the room, with a rule around each group. */
  private void knobs(RowLayout line) {
    List<List<Parameter>> groups =
        List.of(
            List.of(zone.position(), zone.width(), zone.slope()),
            List.of(zone.gain(), zone.move()),
            List.of(zone.low(), zone.high()));
    double room = line.rest().width() - (groups.size() + 1) * GROUP_GAP;
    double width = room / groups.stream().mapToInt(List::size).sum();
    rule(line);
    for (List<Parameter> group : groups) {
      for (Parameter parameter : group) {
        String name = Message.sentence(parameter.id().substring(parameter.id().indexOf('.') + 1));
        knob(line.left(width, 0), parameter, name, colour);
      }
      rule(line);
    }
  }

  private void globals(Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    RowLayout line = new RowLayout(box.inset(10, 0), box.height());
    double width = line.rest().width() / 2;
    knob(line.left(width, 0), Parameters.REST_GAIN, "Rest", Theme.ACCENT);
    knob(line.left(width, 0), Parameters.OUTPUT_GAIN, "Output", Theme.ACCENT);
  }

  private void rule(RowLayout line) {
    Box gap = line.left(GROUP_GAP, 0);
    out.add(
        new Panel(
            Box.around(gap.centreX(), gap.centreY(), 1, gap.height() - 36), Panel.Style.RULE));
  }

  private void knob(Box column, Parameter parameter, String name, int knobColour) {
    boolean active = settings.isActive(parameter);
    Box dial = Box.around(column.centreX(), column.y() + 45, Math.min(72, column.width()), 76);
    out.add(new Knob(edits, parameter, name, dial, knobColour, active));
    Box text = Box.around(column.centreX(), dial.bottom() + 11, 68, 22);
    out.add(Readout.of(model, parameter, text, active));
  }
}
