package org.panlens.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.internal.system.Platform;

class FileKindsTest {
  @Test
  void aReparsePointIsAFileUnlessItIsAFolder() {
    assertThat(FileKinds.isFile(saying("isOther"), Platform.WINDOWS)).isTrue();
    assertThat(FileKinds.isFile(saying("isOther", "isDirectory"), Platform.WINDOWS)).isFalse();
  }

  @Test
  void linksAreFollowedAndADeviceIsNoFile(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThat(FileKinds.isFile(Files.createSymbolicLink(folder.resolve("link"), file))).isTrue();
    assertThat(List.of(folder, folder.resolve("none"), Path.of("/dev/null")))
        .noneMatch(FileKinds::isFile);
  }

  /** Attributes of which only these questions are true. */
  private static BasicFileAttributes saying(String... questions) {
    return (BasicFileAttributes)
        Proxy.newProxyInstance(
            FileKindsTest.class.getClassLoader(),
            new Class<?>[] {BasicFileAttributes.class},
            (proxy, method, arguments) -> List.of(questions).contains(method.getName()));
  }
}
