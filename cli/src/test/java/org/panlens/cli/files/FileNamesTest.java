package org.panlens.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.system.Platform;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "Y.M.C.A..wav, Y.M.C.A..flac, Y.M.C.A., Y.M.C.A",
    "Wait....mp3, Wait....flac, Wait..., Wait",
    "Song .mp3, Song .flac, 'Song ', Song",
    "Mr. Jones, Mr. Jones.flac, Mr. Jones, Mr. Jones",
    "...And Justice.wav, ...And Justice.flac, ...And Justice, ...And Justice",
    "...wav, ...flac, _.., _",
    ".wav, .flac, _, _"
  })
  void onlyTheExtensionGoesAndAFolderGetsANameThatTheSystemTakes(
      String input, String file, String linuxFolder, String windowsFolder) {
    assertThat(FileNames.withEnding(input, ".flac", Platform.LINUX)).isEqualTo(file);
    assertThat(FileNames.withEnding(input, "", Platform.LINUX)).isEqualTo(linuxFolder);
    assertThat(FileNames.withEnding(input, "", Platform.WINDOWS)).isEqualTo(windowsFolder);
  }
}
