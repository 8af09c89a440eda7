package org.panlens.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  @TempDir Path folder;

  @Test
  void withoutACommitTheOldFileStaysAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    try (PendingFile pending = new PendingFile(file)) {
      Files.writeString(pending.path(), "new");
    }
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(file).hasContent("old");
  }

  @Test
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    PendingFile.write(link, "new".getBytes(UTF_8));

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void whatAKilledProcessLeftIsDeletedAndWorkInProgressStays() throws IOException {
    try (PendingFile pending = new PendingFile(folder.resolve("a"))) {
      String ours = pending.path().getFileName().toString();
      String ofNoProcess = ours.replace("-" + ProcessHandle.current().pid() + "-", "-999999999-");
      String ofAnotherComputer = ".panlens-0-999999999-1.part";
      String users = ".panlens-notes.part";
      for (String name : List.of(ofNoProcess, ".panlens-1f.part", ofAnotherComputer, users)) {
        Files.createFile(folder.resolve(name));
      }
      Path old = Files.createFile(folder.resolve(".panlens-0-999999999-2.part"));
      Files.setLastModifiedTime(old, FileTime.fromMillis(0));

      PartFiles.deleteAbandoned(folder);
      assertThat(folder.toFile().list()).containsOnly(ours, ofAnotherComputer, users);
    }
  }

  @Test
  void aFolderOrAMissingFolderIsNamedAsTheCause() {
    assertThatThrownBy(() -> PendingFile.write(folder, new byte[0]))
        .hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> PendingFile.write(folder.resolve("no/a"), new byte[0]))
        .hasMessageEndingWith("no such file or folder");
  }
}
