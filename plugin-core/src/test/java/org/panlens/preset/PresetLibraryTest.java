package org.panlens.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panlens.testing.Audio.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresetLibraryTest {
  @TempDir Path home;
  private PresetLibrary library;

  @BeforeEach
  void openEmpty() {
    library = new PresetLibrary(home.resolve("new/presets"));
  }

  private static Preset preset(String name, int gain) {
    return new Preset(name, "", settings("zone1.gain=" + gain));
  }

  @Test
  void aSavedPresetComesBackAndReplacesItsNamesake() {
    library.save(preset("My Mix", 1));
    library.save(preset("my mix", 2));
    assertThat(library.user()).containsExactly(preset("my mix", 2));
    assertThat(library.find("MY-MIX")).isEqualTo(preset("my mix", 2));
  }

  @Test
  void namesThatSpellTheSameFileStayApartAndInTheFolder() {
    List<Preset> presets =
        Stream.of("声", "歌", "../up", "Vocal +3", "Vocal -3").map(name -> preset(name, 1)).toList();
    presets.forEach(library::save);
    assertThat(library.user()).containsExactlyInAnyOrderElementsOf(presets);
  }

  @Test
  void renamingNeverReplacesAnotherPreset() {
    library.save(preset("a", 1));
    library.save(preset("b", 2));
    assertThatThrownBy(() -> library.rename("a", "B")).hasMessageContaining("already");
    assertThatThrownBy(() -> library.rename("a", " ")).hasMessageContaining("1 to 80 characters");
    library.rename("a", "c");
    library.rename("b", "B");
    assertThat(library.user()).containsExactly(preset("B", 2), preset("c", 1));
    library.delete("c");
    assertThat(library.user()).containsExactly(preset("B", 2));
  }

  @Test
  void aDamagedFileIsReportedAndNeverOverwritten() throws IOException {
    library.save(preset("good", 1));
    Path bad =
        Files.writeString(library.folder().resolve("bad.preset"), "format = 1\nzone1.gain = loud");

    assertThat(library.problems()).singleElement().asString().contains("bad.preset, line 2");
    assertThatThrownBy(() -> library.find("bad")).hasMessageContaining("line 2");
    library.save(preset("bad", 2));
    assertThat(bad).content().contains("loud");
    assertThat(library.user()).hasSize(2);
  }
}
