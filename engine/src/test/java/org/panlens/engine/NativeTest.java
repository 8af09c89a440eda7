package org.panlens.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds and runs each of the shim's {@code src/test/c/NAME_test.c}, in a locale with a decimal
 * comma.
 */
class NativeTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeLocale() throws Exception {
    run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder.resolve("de_DE").toString());
  }

  @TestFactory
  Stream<DynamicTest> underAddressAndUndefinedBehaviourSanitizers() throws Exception {
    return tests("address,undefined", "target/native-address");
  }

  @TestFactory
  Stream<DynamicTest> underThreadSanitizer() throws Exception {
    return tests("thread", "target/native-thread");
  }

  private static Stream<DynamicTest> tests(String sanitizers, String built) throws Exception {
    run("make", "--silent", "--jobs=2", "CFLAGS=-O1 -g", "SANITIZE=" + sanitizers, "tests");
    // The sanitizers cannot map their shadow memory under some kernels' address randomisation.
    return names().stream()
        .map(name -> dynamicTest(name, () -> run("setarch", "-R", built + "/" + name)));
  }

  private static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(Rig.SHIM.resolve("src/test/c"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith("_test.c") && !name.startsWith("windows_"))
          .map(name -> name.substring(0, name.length() - ".c".length()))
          .sorted()
          .toList();
    }
  }

  private static void run(String... command) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.directory(Rig.SHIM.toFile());
    builder.environment().putAll(Rig.environment(folder));
    builder.environment().putAll(Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE"));
    Process process = builder.start();
    process.waitFor(4, TimeUnit.MINUTES);
    assertThat(process.destroyForcibly().waitFor())
        .as("%s:%n%s", List.of(command), new String(Files.readAllBytes(output), ISO_8859_1))
        .isZero();
  }
}
