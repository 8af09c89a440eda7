package org.panlens.ui.model;

import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.ui.display.Meters;

/**
 * Hearing the change alone, or the input as loud as the output, or any of these in mono. None is a
 * parameter, so none is saved, automated or exported, and all end when the editor is out of sight.
 */
public final class ListeningMode {
  private static final double UNNOTICED_DB = 0.05;

  private final EditorHost host;
  private final Meters meters;
  private EditorHost.Listening heard = EditorHost.Listening.OUTPUT;
  private double decibels;
  private boolean mono;

  ListeningMode(EditorHost host, Meters meters) {
    this.host = host;
    this.meters = meters;
  }

  public EditorHost.Listening heard() {
    return heard;
  }

  /** The gain that the input is heard at. */
  public double decibels() {
    return decibels;
  }

  /** Hears something, or the output again if that is heard already. */
  public void toggle(EditorHost.Listening wanted) {
    heard = heard == wanted ? EditorHost.Listening.OUTPUT : wanted;
    tell();
  }

  public boolean mono() {
    return mono;
  }

  public void toggleMono() {
    mono = !mono;
    host.listenInMono(mono);
  }

  public void end() {
    if (mono) {
      toggleMono();
    }
    if (heard != EditorHost.Listening.OUTPUT) {
      toggle(heard);
    }
  }

  void follow() {
    if (heard == EditorHost.Listening.INPUT && Math.abs(match() - decibels) > UNNOTICED_DB) {
      tell();
    }
  }

  private double match() {
    return Parameters.OUTPUT_GAIN.snap(meters.louderBy());
  }

  private void tell() {
    decibels = heard == EditorHost.Listening.INPUT ? match() : 0;
    host.listen(heard, decibels);
  }
}
