package org.panlens.ui.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panlens.internal.filter.Measure;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Knob;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.display.Legend;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.SideFileChoice;
import org.panlens.ui.model.StemChoice;
import org.panlens.ui.model.ZoneShape;
import org.panlens.ui.model.Zones;

/**
 * The selected zone's controls. Above are its switches, what it takes, and the method of all zones;
 * below are its knobs, and the two gains of the whole.
 */
final class ZonePanel {
  private static final double STRIP = 46;
  private static final double TAB = 32;
  private static final double TAB_GAP = 4;
  private static final double GROUP_GAP = 25;

  /** In the order of {@link Method}. */
  private static final List<Menu.Choice> METHODS =
      List.of(
          new Menu.Choice(
              "Smooth (Sigmoid)", "Soft edges and the lightest load: enough for a few dB"),
          new Menu.Choice("Tighter (ADRess)", "A little less leakage, and a little rougher"),
          new Menu.Choice("Cleanest (Focus)", "For soloing, muting and moving a source"),
          new Menu.Choice(
              "Side file (Informed)", "The mix's true stems, with a file from whoever made it"));

  private final Scene out;
  private final EditorModel model;
  private final Edits edits;
  private final Settings settings;
  private final int index;
  private final ZoneParameters zone;
  private final int colour;

  private ZonePanel(Scene out, EditorModel model) {
    this.out = out;
    this.model = model;
    edits = model.edits();
    settings = model.zones().asShown();
    index = model.zones().selected();
    zone = Parameters.zone(index);
    colour = Theme.zone(index);
  }

  static void add(Scene out, EditorModel model, Box box) {
    ZonePanel panel = new ZonePanel(out, model);
    out.add(new Panel(box, Panel.Style.RAISED));
    Box room = box.inset(14, 0);
    RowLayout strip =
        new RowLayout(new Box(room.x(), room.y(), room.width(), STRIP), EditorLayout.BUTTON);
    panel.tabs(strip);
    panel.rule(strip, 4);
    panel.switches(strip);
    panel.rule(strip, 4);
    if (panel.settings.method() == Method.INFORMED) {
      panel.sideFileStem(strip);
    } else {
      panel.foundStems(strip);
    }
    panel.filters(strip.left(76, 0));
    out.add(Button.menu(model, Parameters.METHOD, METHODS, strip.right(156, 8)))
        .help("How every zone tells its sound from the rest, by position or by a side file.");
    out.add(new Label(strip.rest(), "Method", Font.BODY, Align.RIGHT, Theme.DIM));
    out.add(new Panel(new Box(room.x(), room.y() + STRIP - 1, room.width(), 1), Panel.Style.RULE));
    Box below = Box.between(room.x(), room.y() + STRIP, room.right(), room.bottom());
    panel.knobs(new RowLayout(below, below.height()));
  }

  /** In the panel's place while no zone is in use: the way to one, and the output's gain. */
  static void addFolded(Scene out, EditorModel model, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    RowLayout line = new RowLayout(box.inset(14, 0), EditorLayout.BUTTON);
    out.add(
            new Button(
                "zones",
                line.left(104, 14),
                () -> model.zones().open(0, model.monitor().sources())))
        .label("Add a zone")
        .help("Or double-click a sound in the picture, to put a zone on it.");
    Box output = line.right(76, 8);
    out.add(new Panel(output, Panel.Style.SUNKEN));
    out.add(Readout.of(model, Parameters.OUTPUT_GAIN, output, true));
    out.add(new Label(line.right(50, 8), "Output", Font.BODY, Align.RIGHT, Theme.DIM));
    out.add(
        Label.caption(
            line.rest(),
            "For one sound within a stem: the snare, the guitar on the left, a singer's sibilance."));
  }

  private void tabs(RowLayout line) {
    Zones zones = model.zones();
    for (int each = 0; each < Parameters.ZONES; each++) {
      int tab = each;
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

  /** One row of switches for the zone's four parameters of stems. */
  private void foundStems(RowLayout line) {
    out.add(Label.caption(line.left(42, 2), "Takes"));
    Box box = line.left(4 + 40 + 58 * Parameters.STEMS.size(), 8);
    out.add(new Panel(box, Panel.Style.SUNKEN));
    RowLayout inner = new RowLayout(box.inset(2, 0), box.height() - 4);
    StemChoice choice = StemChoice.of(index, settings);
    boolean all = choice.equals(StemChoice.ALL);
    boolean on = settings.isOn(zone.on());
    out.add(
            Button.option(
                "stems.all", inner.left(40, 2), "All", () -> StemChoice.ALL.apply(edits, index)))
        .lit(all)
        .dimmed(!on)
        .help("The zone takes whatever lies in it, of any stem.");
    for (int each = 0; each < Parameters.STEMS.size(); each++) {
      int stem = each;
      Parameter parameter = zone.stems().get(stem);
      String name = Legend.stemName(stem);
      out.add(
              Button.option(
                  parameter.id(),
                  inner.left(56, 2),
                  name,
                  () -> choice.toggled(stem).apply(edits, index)))
          .withControl(() -> StemChoice.allBut(stem).apply(edits, index))
          .sets(parameter)
          .colour(Colours.mix(Theme.stem(stem), Theme.TEXT, 0.2))
          .lit(!all && choice.has(stem))
          .dimmed(!on)
          .help(
              "The zone takes only the lit stems, as found in the mix. Ctrl-click for all but "
                  + name
                  + ".");
    }
  }

  private void sideFileStem(RowLayout line) {
    SideFileChoice side = model.side();
    List<Menu.Choice> items = new ArrayList<>();
    items.add(new Menu.Choice(side.stemName(0), "The stems within the zone"));
    side.stems()
        .forEach(
            s -> items.add(new Menu.Choice(s.name(), ChartPainter.positionName(s.position()))));
    out.add(Label.caption(line.left(146, 2), "Takes from the side file"));
    out.add(Button.menu(model, zone.stem(), items, line.left(172, 8)))
        .label(side.stemName((int) edits.get(zone.stem())))
        .help(
            "Which of the side file's stems the zone takes: one by name, or those at its position.");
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
        .help(
            "Take only what is dry or roomy, faint or loud, steady or sudden. A dot means that one is set.");
  }

  /** The knobs share the room, with a rule between groups. */
  private void knobs(RowLayout line) {
    List<List<Parameter>> groups =
        List.of(
            List.of(zone.position(), zone.width(), zone.slope()),
            List.of(zone.low(), zone.high()),
            List.of(zone.gain(), zone.move(), zone.spread(), zone.tame()));
    double room = line.rest().width() - groups.size() * GROUP_GAP;
    double width = room / (groups.stream().mapToInt(List::size).sum() + 2);
    for (List<Parameter> group : groups) {
      group.forEach(
          parameter -> knob(line.left(width, 0), parameter, ZoneShape.nameOf(parameter), colour));
      rule(line, 14);
    }
    knob(line.left(width, 0), Parameters.REST_GAIN, "Rest", Theme.ACCENT);
    knob(line.left(width, 0), Parameters.OUTPUT_GAIN, "Output", Theme.ACCENT);
  }

  private void rule(RowLayout line, double margin) {
    Box gap = line.left(GROUP_GAP, 0);
    out.add(
        new Panel(
            Box.around(gap.centreX(), gap.centreY(), 1, gap.height() - 2 * margin),
            Panel.Style.RULE));
  }

  private void knob(Box column, Parameter parameter, String name, int knobColour) {
    boolean active = settings.isActive(parameter);
    Box dial = Box.around(column.centreX(), column.y() + 39, 72, 70);
    out.add(new Knob(edits, parameter, name, dial, knobColour, active));
    out.add(
        Readout.of(
            model, parameter, Box.around(column.centreX(), dial.bottom() + 10, 68, 20), active));
  }
}
