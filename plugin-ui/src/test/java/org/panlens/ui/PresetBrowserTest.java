package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

class PresetBrowserTest extends EditorTestBase {

  private void saveAs(String name) {
    editor.click("save");
    editor.enter(name);
  }

  private String title() {
    return ((Button) editor.control("preset")).label();
  }

  private List<String> saved() {
    return editor.library.user().stream().map(Preset::name).toList();
  }

  @Test
  void aFactoryPresetLoadsAsOneStepAndLeavesBypassAlone() {
    host.automate("bypass=on");
    editor.click("preset");
    editor.click("preset:remove-vocal");
    Preset preset = editor.library.find("remove-vocal");
    assertThat(host.settings).isEqualTo(preset.settings().with(Parameters.BYPASS, 1));
    editor.key(Key.ENTER);
    assertThat(title()).isEqualTo(preset.name());
    editor.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{bypass = on}");
    assertThat(title()).isEqualTo("Default");
  }

  @Test
  void theLatencyIsNotSavedAndOnlyAPresetThatNamesItChangesIt() {
    editor.library.save(new Preset("Studio", "", Settings.DEFAULTS, true));
    host.automate("latency=live zone1.gain=3");
    saveAs("Mine");
    assertThat(editor.library.find("Mine").namesLatency()).isFalse();
    editor.click("preset");
    editor.click("preset:remove-vocal");
    assertThat(host.settings.latency()).isEqualTo(Latency.LIVE);
    editor.key(Key.ENTER);
    assertThat(title()).isEqualTo("Remove vocal");
    editor.model.presets().load(editor.library.find("Studio"));
    assertThat(host.settings.latency()).isEqualTo(Latency.STUDIO);
  }

  @Test
  void aSavedPresetComesBackInAnotherEditorAndAChangeIsMarked() {
    host.automate("zone1.position=L60 zone1.gain=3");
    saveAs("Guitare à gauche");
    assertThat(title()).isEqualTo("Guitare à gauche");
    editor.click("zone1.mute");
    assertThat(title()).isEqualTo("Guitare à gauche •");

    HeadlessEditor other = new HeadlessEditor(editor.library.folder());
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
    assertThat(editor.library.find("One").settings()).isEqualTo(Settings.DEFAULTS);
    editor.click("confirm");
    assertThat(editor.library.find("One").settings()).isEqualTo(host.settings);
  }

  @Test
  void aPresetIsRenamedAndIsDeletedOnlyAfterAYes() {
    saveAs("One");
    editor.click("preset");
    editor.click("preset.rename");
    editor.enter("Uno");
    assertThat(saved()).containsExactly("Uno");
    editor.click("preset.delete");
    editor.click("cancel");
    assertThat(saved()).containsExactly("Uno");
    editor.click("preset.delete");
    editor.click("confirm");
    assertThat(saved()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Remove vocal, factory preset", "default, factory preset", "' ', 1 to 80"})
  void aNameThatWillNotDoIsRefusedWithTheReason(String name, String reason) {
    saveAs(name);
    assertThat(editor.notice()).contains(reason);
    assertThat(editor.model.popup()).isPresent();
    assertThat(saved()).isEmpty();
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    Files.createDirectories(editor.library.folder());
    Files.writeString(editor.library.folder().resolve("bad" + PresetFormat.EXTENSION), "nonsense");
    editor.click("preset");
    assertThat(editor.notice()).contains("bad" + PresetFormat.EXTENSION);
  }

  @Test
  void aLongListScrollsToItsEnd() {
    for (int number = 10; number < 50; number++) {
      editor.library.save(new Preset("Take " + number, "", Settings.DEFAULTS));
    }
    editor.click("preset");
    assertThat(editor.scene().find("preset:take-49")).isEmpty();
    editor.at("preset:default").scroll(-100);
    editor.click("preset:take-49");
    assertThat(host.presetName()).isEqualTo("Take 49");
  }

  private void importFile(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("sent" + PresetFormat.EXTENSION), text);
    Stream.of("preset", "preset.import").forEach(editor::click);
    editor.enter(file.toString());
  }

  private static String presetText(String name, String gain) {
    return PresetFormat.write(new Preset(name, "", Settings.DEFAULTS.with("bass.gain", gain)));
  }

  @Test
  void anImportedPresetIsKeptAndLoadedAndReplacesNoOther() throws IOException {
    importFile(presetText("Client", "2"));
    importFile("format = 1\nname = \"Client\"\nbass.gain = 2\n");
    importFile(presetText("Remove vocal", "4"));
    importFile(presetText("Client", "3"));

    assertThat(saved()).containsExactly("Client", "Client 2", "Remove vocal 2");
    assertThat(editor.library.find("Client").settings().toString())
        .isEqualTo("{bass.gain = +2 dB}");
    assertThat(host.settings.toString()).isEqualTo("{bass.gain = +3 dB}");
    assertThat(editor.notice()).isEqualTo("Imported “Client 2”.");
  }

  @Test
  void aFileThatIsNoPresetIsNamedAndNotImported() throws IOException {
    importFile("nonsense");

    assertThat(editor.notice()).contains("sent" + PresetFormat.EXTENSION);
    assertThat(saved()).isEmpty();
    assertThat(editor.model.popup()).isPresent();
  }

  @Test
  void theFolderIsShownEvenBeforeAnyPresetIsSaved() {
    Stream.of("preset", "preset.folder").forEach(editor::click);

    assertThat(editor.shownFolders).containsExactly(editor.library.folder());
    assertThat(editor.library.folder()).isDirectory();
  }

  @Test
  void aPresetSetsTheOutputsThatItNames() {
    editor.model.presets().load(editor.library.find("four-stems"));

    assertThat(Stream.of(1, 2, 3, 4).map(zone -> editor.text("zone" + zone + ".output")))
        .containsOnly("own");
    editor.click("undo");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  private void saveWithNamedZones() {
    host.automate("zone3.on=on zone3.position=L60");
    editor.model.zones().rename(0, "\"Lead\"");
    editor.model.zones().rename(2, "Guitar #2");
    saveAs("Named");
  }

  private List<String> names() {
    return Stream.of(0, 1, 2).map(editor.model.zones()::name).toList();
  }

  @Test
  void aSavedPresetKeepsItsZonesNamesAlsoWhenItIsRenamed() {
    saveWithNamedZones();
    Stream.of("preset", "preset.rename").forEach(editor::click);
    editor.enter("Renamed");
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");

    editor = new HeadlessEditor(editor.library.folder());
    editor.click("preset.previous");
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");
    assertThat(title()).isEqualTo("Renamed");

    editor.model.zones().rename(0, "");
    assertThat(title()).isEqualTo("Renamed •");
    assertThat(names()).containsExactly("", "", "Guitar #2");
  }

  @Test
  void theNamesFollowAPresetThatTheHostRecalls() {
    saveWithNamedZones();
    host.setPresetName("Vocal up");
    assertThat(names()).containsOnly("");

    editor.model.zones().rename(1, "Bass");
    host.setPresetName("Named");
    reopen();
    assertThat(names()).containsExactly("\"Lead\"", "", "Guitar #2");
  }
}
