package org.panlens.ui.layout;

import java.util.List;
import java.util.stream.Stream;
import org.panlens.internal.filter.Measure;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Icon;
import org.panlens.ui.control.Knob;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.Zones;

/** The knobs and switches of the selected zone, and the two gains of the whole. */
final class Deck {
  private static final double TAB = 34;
  private static final double TAB_GAP = 4;
  private static final double GLOBAL_WIDTH = 160;
  private static final double GROUP_GAP = 17;
  private static final int ZONE_KNOBS = 7;
  private static final List<Menu.Choice> VOICES =
      List.of(
          new Menu.Choice("Any sound", "All that lies in the zone"),
          new Menu.Choice("Voice only", "Just its singing and speech"),
          new Menu.Choice("No voice", "All but its singing and speech"));

  private final List<Element> out;
  private final Session session;
  private final Edits edits;
  private final Settings settings;
  private final ZoneParameters zone;
  private final int colour;

  private Deck(List<Element> out, Session session) {
    this.out = out;
    this.session = session;
    edits = session.edits();
    settings = session.zones().asShown();
    zone = Parameters.zone(session.zones().selected());
    colour = Theme.zone(session.zones().selected());
  }

  static void add(List<Element> out, Session session, Box box) {
    Deck deck = new Deck(out, session);
    Line panels = new Line(box, box.height());
    deck.globals(panels.right(GLOBAL_WIDTH, 8));
    out.add(new Panel(panels.rest(), Panel.Style.RAISED));
    Line line = new Line(panels.rest().inset(14, 0), box.height());
    Box switches = line.left(Parameters.ZONES * (TAB + TAB_GAP) - TAB_GAP, 6);
    deck.tabs(new Line(new Box(switches.x(), box.y() + 22, switches.width(), 30), 30));
    deck.switches(new Line(new Box(switches.x(), box.y() + 60, switches.width(), 30), 30));
    Box narrowing = line.right(100, 0);
    out.add(
        Button.menu(
            session,
            deck.zone.voice(),
            VOICES,
            new Box(narrowing.x(), box.y() + 22, narrowing.width(), 30)));
    deck.filters(new Box(narrowing.x(), box.y() + 60, narrowing.width(), 30));
    deck.knobs(line);
  }

  private void tabs(Line line) {
    Zones zones = session.zones();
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
                  () -> zones.open(tab, session.monitor().sources()))
              .style(on && selected ? Button.Style.RAISED : Button.Style.TINTED)
              .zone(tab)
              .label(vacant ? "+" : Integer.toString(tab + 1))
              .colour(on || selected ? Theme.zone(tab) : Theme.FAINT)
              .lit(on)
              .help((vacant ? "Add zone " : "Edit zone ") + (tab + 1) + name + "."));
    }
  }

  private void switches(Line line) {
    Zones zones = session.zones();
    boolean on = settings.isOn(zone.on());
    out.add(
        new Button(zone.on().id(), line.left(TAB, TAB_GAP), zones::toggle)
            .sets(zone.on())
            .lit(edits.isOn(zone.on()))
            .icon(Icon.POWER)
            .style(Button.Style.TINTED)
            .colour(edits.isOn(zone.on()) ? colour : Theme.DIM)
            .help("Switch the zone on or off. It keeps its settings; Delete removes it."));
    out.add(
        Button.toggle(edits, zone.solo(), line.left(TAB, TAB_GAP))
            .label("S")
            .colour(Theme.WARNING)
            .help("Solo. " + zone.solo().help())
            .enabled(on));
    out.add(
        Button.toggle(edits, zone.mute(), line.left(TAB, TAB_GAP))
            .label("M")
            .colour(Theme.ERROR)
            .help("Mute. " + zone.mute().help())
            .enabled(on));
    out.add(
        new Button("audition", line.left(TAB, TAB_GAP), () -> zones.audition(true))
            .held(() -> zones.audition(false))
            .icon(Icon.HEADPHONES)
            .lit(zones.auditioning())
            .enabled(on)
            .help("Hold this, or the A key, to hear the zone alone. It is not automated."));
  }

  private void filters(Box box) {
    boolean open = session.drawer() == Drawer.FILTERS;
    boolean atWork =
        Stream.of(Measure.values())
            .map(measure -> measure.rangeIn(zone))
            .flatMap(range -> Stream.of(range.low(), range.high(), range.invert()))
            .anyMatch(parameter -> settings.get(parameter) != parameter.defaultValue());
    out.add(
        new Button("filters", box, () -> session.toggle(Drawer.FILTERS))
            .label(atWork ? "Filters •" : "Filters")
            .style(atWork && !open ? Button.Style.TINTED : Button.Style.RAISED)
            .colour(colour)
            .lit(open)
            .help("Narrow the zone by phase, level and variance. A dot means that one is set."));
  }

  private void knobs(Line line) {
    double width = (line.rest().width() - 4 * GROUP_GAP) / ZONE_KNOBS;
    rule(line);
    knob(line.left(width, 0), zone.position(), "Position", colour);
    knob(line.left(width, 0), zone.width(), "Width", colour);
    knob(line.left(width, 0), zone.slope(), "Slope", colour);
    rule(line);
    knob(line.left(width, 0), zone.gain(), "Gain", colour);
    knob(line.left(width, 0), zone.move(), "Move", colour);
    rule(line);
    knob(line.left(width, 0), zone.low(), "Low", colour);
    knob(line.left(width, 0), zone.high(), "High", colour);
    rule(line);
  }

  private void globals(Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    Line line = new Line(box.inset(10, 0), box.height());
    double width = line.rest().width() / 2;
    knob(line.left(width, 0), Parameters.REST_GAIN, "Rest", Theme.ACCENT);
    knob(line.left(width, 0), Parameters.OUTPUT_GAIN, "Output", Theme.ACCENT);
  }

  private void rule(Line line) {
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
    out.add(Readout.of(session, parameter, text, active));
  }
}
