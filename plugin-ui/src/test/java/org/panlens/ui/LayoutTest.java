package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Fader;
import org.panlens.ui.control.Knob;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;

class LayoutTest extends EditorTestBase {

  @ParameterizedTest
  @CsvSource({"800, 520, 1", "1100, 720, 1", "1600, 1040, 2", "3840, 1100, 1.5", "900, 1400, 1"})
  void atAnySizeEveryControlLiesInTheWindowAndCanBeReached(int width, int height, double scale) {
    host.window = new EditorHost.Window(1, width, height, scale, true);
    editor = new HeadlessEditor(folder, host, null);
    assertAllCanBeReached();
    editor.click("zones");
    assertAllCanBeReached();
    host.automate("method=informed");
    editor.click("filters");
    assertAllCanBeReached();
  }

  private void assertAllCanBeReached() {
    Scene scene = editor.scene();
    Box window =
        new Box(0, 0, editor.viewport().width(), editor.viewport().height()).inset(-0.1, -0.1);
    for (Element element : scene.elements()) {
      Box box = element.box();
      assertThat(window.contains(box.x(), box.y()) && window.contains(box.right(), box.bottom()))
          .as("%s lies in the window", box)
          .isTrue();
      if (element instanceof Button
          || element instanceof Knob
          || element instanceof Fader
          || element instanceof Readout) {
        Control control = (Control) element;
        assertThat(control.help()).as(control.id()).isNotEmpty();
        assertThat(box.width()).as(control.id()).isGreaterThanOrEqualTo(24);
        for (double x : new double[] {box.x() + 1, box.right() - 1}) {
          assertThat(scene.at(new Pointer(x, box.centreY(), 1, false, false)).map(Control::id))
              .contains(control.id());
        }
      }
    }
  }

  private void collect(Set<String> ids) {
    for (Element element : editor.scene().elements()) {
      if (element instanceof Control control) {
        ids.add(control.id().replaceFirst("\\.text$", ""));
      }
    }
  }

  @Test
  void everyParameterHasAControl() {
    editor.click("filters");
    Set<String> ids = new HashSet<>();
    for (int zone = 1; zone <= Parameters.ZONES; zone++) {
      editor.click("tab" + zone);
      for (String method : List.of("sigmoid", "informed")) {
        host.automate("method=" + method);
        collect(ids);
      }
    }
    editor.click("align");
    collect(ids);
    assertThat(ids)
        .containsAll(
            Parameters.ALL.stream()
                .map(Parameter::id)
                // These are in the menu of a zone.
                .filter(id -> !id.endsWith(".output"))
                .toList());
  }

  @Test
  void theCornerAsksTheHostForASizeInPhysicalPixels() {
    host.window = new EditorHost.Window(1, 2200, 1440, 2, true);
    editor.at("grip").drag(50, 20);
    assertThat(List.of(host.window.width(), host.window.height())).containsExactly(2300, 1480);
  }
}
