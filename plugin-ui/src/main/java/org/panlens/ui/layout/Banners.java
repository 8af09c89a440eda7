package org.panlens.ui.layout;

import java.util.List;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Banner;
import org.panlens.ui.control.Element;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Comparison;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.Zones;

/** The lines over the display's foot: what is heard in place of the output, and what is amiss. */
final class Banners {
  private static final double HEIGHT = 26;
  private static final double CHARACTER_WIDTH = 6.6;

  private final List<Element> out;
  private final Box field;
  private double floor;

  private Banners(List<Element> out, Box field) {
    this.out = out;
    this.field = field;
    floor = field.bottom() - 8;
  }

  static void add(List<Element> out, Session session, Box field) {
    Banners banners = new Banners(out, field);
    banners.heard(session);
    session
        .alignment()
        .offer()
        .filter(any -> session.drawer() != Drawer.ALIGNMENT)
        .ifPresent(
            skew ->
                banners.add(
                    "offer",
                    Message.sentence(skew.describe(session.sampleRate()))
                        + ". Click to mend the sound.",
                    Theme.ACCENT,
                    "Lines the channels up, in the output too (align.keep). To put this offer away instead, open Align.",
                    () -> session.alignment().mend(skew)));
    if (!session.failedExport().isEmpty()) {
      banners.add(
          "failed",
          session.failedExport(),
          Theme.ERROR,
          "Click to dismiss this.",
          session::dismissFailedExport);
    }
  }

  private void heard(Session session) {
    Comparison comparison = session.comparison();
    Zones zones = session.zones();
    if (comparison.heard() != EditorHost.Listening.OUTPUT) {
      String text =
          comparison.heard() == EditorHost.Listening.CHANGE
              ? "Hearing the change alone"
              : "Hearing the input, matched by "
                  + Parameters.OUTPUT_GAIN.format(comparison.decibels());
      add(
          "listening",
          text,
          Theme.WARNING,
          "Click to hear the output.",
          () -> comparison.toggle(comparison.heard()));
    }
    if (session.edits().isOn(Parameters.BYPASS)) {
      add(
          "bypassed",
          "Bypassed",
          Theme.WARNING,
          "Click to hear the output.",
          () -> session.edits().toggle(Parameters.BYPASS));
    } else if (zones.auditioning()) {
      add(
          "alone",
          "Hearing zone " + (zones.selected() + 1) + " alone",
          Theme.WARNING,
          "Let go to hear all.",
          () -> zones.audition(false));
    }
  }

  private void add(String id, String text, int colour, String help, Runnable mend) {
    double width = Math.min(field.width() - 8, 28 + CHARACTER_WIDTH * text.length());
    out.add(
        new Banner(
            "banner." + id,
            Box.around(field.centreX(), floor - HEIGHT / 2, width, HEIGHT),
            text,
            colour,
            help,
            mend));
    floor -= HEIGHT + 4;
  }
}
