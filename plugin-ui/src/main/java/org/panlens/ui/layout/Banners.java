package org.panlens.ui.layout;

import java.util.Optional;
import org.panlens.internal.align.Misalignment;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Banner;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.ListeningMode;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Zones;

/** The lines over the display's foot: what is heard in place of the output, and what is amiss. */
final class Banners {
  private static final double HEIGHT = 26;
  private static final double CHARACTER_WIDTH = 6.4;

  /** A long line may reach this far into the margins of the axes. */
  private static final double OVERHANG = 42;

  private final Scene out;
  private final Box field;
  private double floor;

  private Banners(Scene out, Box field) {
    this.out = out;
    this.field = field;
    floor = field.bottom() - 8;
  }

  static void add(Scene out, EditorModel model, Box field) {
    Banners banners = new Banners(out, field);
    banners.heard(model);

    Optional<Misalignment> offer = model.alignment().offer();
    EditorHost host = model.host();
    if (offer.isPresent() && model.drawer() != Drawer.ALIGNMENT) {
      banners.add(
          "offer",
          Message.sentence(offer.get().describe(host.status().sampleRate()))
              + ". Click to mend the sound.",
          Theme.ACCENT,
          "Lines the channels up, in the output too (align.keep). To put this offer away instead, open Align.",
          () -> model.alignment().mend(offer.get()));
    }
    if (!host.failedExport().isEmpty()) {
      banners.add(
          "failed",
          host.failedExport(),
          Theme.ERROR,
          host.failedExport() + " Click to dismiss this.",
          host::dismissFailedExport);
    }
  }

  private void heard(EditorModel model) {
    ListeningMode listening = model.listening();
    Zones zones = model.zones();
    String inMono = listening.mono() ? ", in mono" : "";
    if (listening.heard() == EditorHost.Listening.CHANGE) {
      warn("listening", "Hearing the change alone" + inMono, listening::end);
    } else if (listening.heard() == EditorHost.Listening.INPUT) {
      String gain = Parameters.OUTPUT_GAIN.format(listening.decibels());
      warn("listening", "Hearing the input, matched by " + gain + inMono, listening::end);
    } else if (listening.mono()) {
      warn("listening", "Hearing the output in mono", listening::end);
    }
    if (model.edits().isOn(Parameters.BYPASS)) {
      warn("bypassed", "Bypassed", () -> model.edits().toggle(Parameters.BYPASS));
    } else if (zones.auditioning()) {
      String text = "Hearing zone " + (zones.selected() + 1) + " alone";
      add("alone", text, Theme.WARNING, "Let go to hear all.", () -> zones.audition(false));
    }
  }

  private void warn(String id, String text, Runnable end) {
    add(id, text, Theme.WARNING, "Click to hear the output.", end);
  }

  private void add(String id, String text, int colour, String help, Runnable mend) {
    double width = Math.min(field.width() + 2 * OVERHANG, 28 + CHARACTER_WIDTH * text.length());
    Box box = Box.around(field.centreX(), floor - HEIGHT / 2, width, HEIGHT);
    out.add(new Banner("banner." + id, box, text, colour, help, mend));
    floor -= HEIGHT + 4;
  }
}
