package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panlens.param.Settings;
import org.panlens.ui.control.RangeGraph;
import org.panlens.ui.draw.Box;

class FilterPanelTest extends EditorTestBase {
  private Box graph;

  @BeforeEach
  void openFilters() {
    editor.click("filters");
    graph = editor.box("filter.phase");
  }

  private void drag(double fromDegrees, double toDegrees) {
    double perDegree = graph.width() / 180;
    editor
        .at(graph.x() + fromDegrees * perDegree, graph.centreY())
        .drag((toDegrees - fromDegrees) * perDegree, 0);
  }

  @Test
  void theEndsOfARangeAreDraggedAndItsMiddleShiftsBoth() {
    drag(180, 60);
    drag(0, 20);
    drag(40, 70);
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.phase.low = 50°, zone1.phase.high = 90°}");
    drag(70, 300);
    assertThat(host.settings.toString()).isEqualTo("{zone1.phase.low = 140°}");
  }

  @Test
  void theEndsNeverCrossAndComeApartAgain() {
    drag(0, 400);
    assertThat(host.settings.toString()).isEqualTo("{zone1.phase.low = 180°}");
    drag(180, 90);
    assertThat(host.settings.toString()).isEqualTo("{zone1.phase.low = 90°}");
  }

  @Test
  void aRangeIsInvertedAndADoubleClickResetsIt() {
    drag(180, 60);
    editor.click("zone1.phase.invert");
    assertThat(editor.text("zone1.phase.invert")).isEqualTo("on");
    editor.at("filter.phase").doubleClick();
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void theFiltersAreThoseOfTheSelectedZone() {
    editor.click("tab2");
    editor.click("zone2.level.low.text");
    editor.enter("-30");
    assertThat(host.settings.toString())
        .isEqualTo("{zone2.on = on, zone2.position = L50, zone2.level.low = -30 dB}");
  }

  @Test
  void aVoiceInOppositePolarityPilesUpAt180Degrees() {
    editor.play(StereoSignals.scaled(StereoSignals.sources(0), 1, -1));
    float[] heights = ((RangeGraph) editor.control("filter.phase")).heights();
    assertThat(heights[heights.length - 1]).isGreaterThan(0.8f);
    assertThat(Arrays.copyOf(heights, heights.length - 20)).containsOnly(0);
  }
}
