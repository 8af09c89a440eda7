package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetFormat;
import org.panlens.ui.control.Button;
import org.panlens.ui.input.Key;

class PresetBrowserTest extends AtADesk {

  private void saveAs(String name) {
    desk.click("save");
    desk.enter(name);
  }

  private String title() {
    return ((Button) desk.control("preset")).label();
  }

  private List<String> saved() {
    return desk.library.user().stream().map(Preset::name).toList();
  }

  @Test
  void aFactoryPresetLoadsAsOneStepAndLeavesBypassAlone() {
    host.automate("bypass=on");
    desk.click("preset");
    desk.click("preset:remove-vocal");
    Preset preset = desk.library.find("remove-vocal");
    assertThat(host.settings).isEqualTo(preset.settings().with(Parameters.BYPASS, 1));
    desk.key(Key.ENTER);
    assertThat(title()).isEqualTo(preset.name());
    desk.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{bypass = on}");
    assertThat(title()).isEqualTo("Default");
  }

  @Test
  void theLatencyIsNotSavedAndOnlyAPresetThatNamesItChangesIt() {
    desk.library.save(new Preset("Studio", "", Settings.DEFAULTS, true));
    host.automate("latency=live zone1.gain=3");
    saveAs("Mine");
    assertThat(desk.library.find("Mine").namesLatency()).isFalse();
    desk.click("preset");
    desk.click("preset:remove-vocal");
    assertThat(host.settings.latency()).isEqualTo(Latency.LIVE);
    desk.key(Key.ENTER);
    assertThat(title()).isEqualTo("Remove vocal");
    desk.session.presets().load(desk.library.find("Studio"));
    assertThat(host.settings.latency()).isEqualTo(Latency.STUDIO);
  }

  @Test
  void aSavedPresetComesBackInAnotherEditorAndAChangeIsMarked() {
    host.automate("zone1.position=L60 zone1.gain=3");
    saveAs("Guitare à gauche");
    assertThat(title()).isEqualTo("Guitare à gauche");
    desk.click("zone1.mute");
    assertThat(title()).isEqualTo("Guitare à gauche •");

    Desk other = new Desk(desk.library.folder());
    other.click("preset.previous");
    assertThat(other.host.settings.toString())
        .isEqualTo("{zone1.position = L60, zone1.gain = +3 dB}");
  }

  @Test
  void savingOverAnotherPresetAsksFirst() {
    saveAs("One");
    host.automate("zone1.gain=3");
    saveAs("Two");
    saveAs("one");
    assertThat(desk.library.find("One").settings()).isEqualTo(Settings.DEFAULTS);
    desk.click("confirm");
    assertThat(desk.library.find("One").settings()).isEqualTo(host.settings);
  }

  @Test
  void aPresetIsRenamedAndIsDeletedOnlyAfterAYes() {
    saveAs("One");
    desk.click("preset");
    desk.click("preset.rename");
    desk.enter("Uno");
    assertThat(saved()).containsExactly("Uno");
    desk.click("preset.delete");
    desk.click("cancel");
    assertThat(saved()).containsExactly("Uno");
    desk.click("preset.delete");
    desk.click("confirm");
    assertThat(saved()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Remove vocal, factory preset", "default, factory preset", "' ', 1 to 80"})
  void aNameThatWillNotDoIsRefusedWithTheReason(String name, String reason) {
    saveAs(name);
    assertThat(desk.notice()).contains(reason);
    assertThat(desk.session.popup()).isPresent();
    assertThat(saved()).isEmpty();
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    Files.createDirectories(desk.library.folder());
    Files.writeString(desk.library.folder().resolve("bad" + PresetFormat.EXTENSION), "nonsense");
    desk.click("preset");
    assertThat(desk.notice()).contains("bad" + PresetFormat.EXTENSION);
  }

  @Test
  void aLongListScrollsToItsEnd() {
    for (int number = 10; number < 50; number++) {
      desk.library.save(new Preset("Take " + number, "", Settings.DEFAULTS));
    }
    desk.click("preset");
    assertThat(desk.scene().find("preset:take-49")).isEmpty();
    desk.at("preset:default").scroll(-100);
    desk.click("preset:take-49");
    assertThat(host.presetName()).isEqualTo("Take 49");
  }

  private void saveWithNamedZones() {
    host.automate("zone3.on=on zone3.position=L60");
    desk.session.zones().rename(0, "\"Lead\"");
    desk.session.zones().rename(2, "Guitar #2");
    saveAs("Named");
  }

  private List<String> names() {
    return Stream.of(0, 1, 2).map(desk.session.zones()::name).toList();
  }

  @Test
  void aSavedPresetKeepsItsZonesNamesAlsoWhenItIsRenamed() {
    saveWithNamedZones();
    Stream.of("preset", "preset.rename").forEach(desk::click);
    desk.enter("Renamed");
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");

    desk = new Desk(desk.library.folder());
    desk.click("preset.previous");
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");
    assertThat(title()).isEqualTo("Renamed");

    desk.session.zones().rename(0, "");
    assertThat(title()).isEqualTo("Renamed •");
    assertThat(names()).containsExactly("", "", "Guitar #2");
  }

  @Test
  void theNamesFollowAPresetThatTheHostRecalls() {
    saveWithNamedZones();
    host.setPresetName("Vocal up");
    assertThat(names()).containsOnly("");

    desk.session.zones().rename(1, "Bass");
    host.setPresetName("Named");
    reopen();
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");
  }
}
