package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Parameters;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.control.Banner;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Interaction;
import org.panlens.ui.control.PlotArea;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.StatusBar;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.layout.EditorLayout;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.Redraw;

/** An editor with no window, and a simulated pointer and keyboard. */
final class HeadlessEditor {
  final FakeHost host;
  final PresetLibrary library;
  final EditorModel model;
  final Interaction input;
  final List<Path> shownFolders = new ArrayList<>();
  boolean shift;
  boolean control;
  private long nanos;
  private double x;
  private double y;

  HeadlessEditor(Path presets) {
    this(presets, new FakeHost(), null);
  }

  HeadlessEditor(Path presets, FakeHost host, Player player) {
    this.host = host;
    library = new PresetLibrary(presets);
    model = new EditorModel(host, library, player, shownFolders::add);
    input = new Interaction(model, this::scene, () -> nanos);
  }

  /** Brings out the zones, as the key 1 does. */
  HeadlessEditor withZones() {
    model.zones().select(0);
    return this;
  }

  Viewport viewport() {
    return Viewport.fit(host.window.width(), host.window.height(), host.window.scale());
  }

  Scene scene() {
    return EditorLayout.of(model, viewport());
  }

  Control control(String id) {
    return scene().find(id).orElseThrow(() -> new AssertionError("no control is called " + id));
  }

  Box box(String id) {
    return control(id).box();
  }

  Axes axes() {
    return ((PlotArea) control("plot")).chart().axes();
  }

  double value(String id) {
    return host.value(Parameters.find(id));
  }

  String text(String id) {
    return Parameters.find(id).format(value(id));
  }

  /** Lets time pass, and returns whether the editor would draw. */
  boolean elapse(double seconds) {
    nanos += (long) (seconds * 1e9);
    boolean changed = model.elapse(seconds) != Redraw.NOTHING;
    return input.takeActivity() || changed;
  }

  void play(float[][] stereo) {
    play(stereo, stereo);
  }

  void play(float[][] in, float[][] out) {
    host.hear(in[0], in[1], out[0], out[1]);
    elapse(1);
  }

  HeadlessEditor at(double newX, double newY) {
    x = newX;
    y = newY;
    input.moved(pointer());
    return this;
  }

  HeadlessEditor at(String id) {
    return at(box(id).centreX(), box(id).centreY());
  }

  HeadlessEditor by(double across, double down) {
    return at(x + across, y + down);
  }

  /** Presses the button, long enough after the last time not to make a double click. */
  HeadlessEditor press() {
    nanos += 1_000_000_000;
    input.pressed(pointer());
    return this;
  }

  void release() {
    input.released(pointer());
  }

  void click(String id) {
    at(id).press().release();
  }

  /** Picks from the menu of a control. */
  void choose(String id, String choice) {
    click(id);
    click("choice." + choice);
  }

  void rightClick(String id) {
    at(id);
    input.askedForMenu(pointer());
  }

  /** Presses Tab until a control has the focus. */
  void tabTo(String id) {
    for (int stop = 0; !focus().equals(id); stop++) {
      assertThat(stop).as("presses of Tab without reaching %s", id).isLessThan(100);
      key(Key.TAB);
    }
  }

  String focus() {
    return input.state(scene()).focus().map(Control::id).orElse("");
  }

  String label(int zone) {
    return ((ZoneBadge) control("zone" + zone + ".badge")).words();
  }

  /** What the banners over the display say. */
  List<String> banners() {
    return scene().elements().stream()
        .filter(Banner.class::isInstance)
        .map(banner -> ((Banner) banner).text())
        .toList();
  }

  void doubleClick() {
    press().release();
    input.pressed(pointer());
    release();
  }

  void drag(double across, double down) {
    press().by(across, down).release();
  }

  void scroll(double notches) {
    input.scrolled(pointer(), notches);
  }

  /** Presses and releases a key, and returns whether the editor used it. */
  boolean key(Key key) {
    boolean used = input.keyPressed(new KeyStroke(key, shift, control));
    input.keyReleased(key);
    return used;
  }

  void enter(String text) {
    input.typed(text);
    key(Key.ENTER);
  }

  String help() {
    return input.state(scene()).help();
  }

  String notice() {
    return model.notice().map(Message::text).orElse("");
  }

  /** What the right of the status line says. */
  List<String> states() {
    return scene().elements().stream()
        .filter(StatusBar.class::isInstance)
        .flatMap(bar -> ((StatusBar) bar).states().stream())
        .map(Message::text)
        .toList();
  }

  private Pointer pointer() {
    return new Pointer(x, y, viewport().scale(), shift, control);
  }
}
