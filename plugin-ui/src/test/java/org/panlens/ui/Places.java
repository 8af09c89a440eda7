package org.panlens.ui;

import java.nio.file.Path;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;

/**
 * Tells the tests under Wine where a new editor has the button "zones", and its controls after a
 * click on that: a name and JSON on each line.
 */
final class Places {
  private Places() {}

  /** The arguments are a folder for presets, and the ids of controls. */
  public static void main(String[] args) {
    HeadlessEditor editor = new HeadlessEditor(Path.of(args[0]));
    System.out.printf(
        "zones [%s, %s]%n", editor.box("zones").centreX(), editor.box("zones").centreY());
    editor.click("zones");
    for (int i = 1; i < args.length; i++) {
      Box box = editor.box(args[i]);
      System.out.printf("%s [%s, %s]%n", args[i], box.centreX(), box.centreY());
    }
    System.out.printf("centre [%s, %s]%n", editor.axes().x(0), editor.axes().y(1000));
    System.out.printf("L60 [%s, %s]%n", editor.axes().x(-60), editor.axes().y(1000));
    System.out.printf("window.colour %d%n", Theme.WINDOW & 0xFFFFFF);
    System.out.printf("zone1.colour %d%n", Theme.zone(0) & 0xFFFFFF);
  }
}
