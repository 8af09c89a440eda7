package org.panlens.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardsTest {
  @TempDir Path folder;

  @BeforeEach
  void makeAlbum() throws IOException {
    for (String name :
        List.of("cd1/b.WAV", "cd1/A [live].wav", "cd1/._b.wav", "cd2/歌.wav", "cd2/b.flac")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
  }

  private List<String> expanded(String word) {
    return Stream.of(Wildcards.expand(folder + "/" + word))
        .map(found -> found.substring(folder.toString().length() + 1))
        .toList();
  }

  @Test
  void namesMatchInAnyCaseAndAtAnyDepthAndComeInOrder() {
    assertThat(expanded("cd?/*.wav")).containsExactly("cd1/A [live].wav", "cd1/b.WAV", "cd2/歌.wav");
    assertThat(expanded("*/b.flac")).containsExactly("cd2/b.flac");
    assertThat(expanded("cd1/*[live]*")).containsExactly("cd1/A [live].wav");
  }

  @Test
  void whatMatchesNothingStays() {
    assertThat(expanded("cd3/*.wav")).containsExactly("cd3/*.wav");
    assertThat(Wildcards.expand("--names=*", "", "new.wav"))
        .containsExactly("--names=*", "", "new.wav");
    assertThat(Wildcards.areIn("\\\\?\\C:\\song.wav")).isFalse();
    assertThat(Wildcards.areIn("\\\\?\\C:\\*.wav")).isTrue();
  }
}
