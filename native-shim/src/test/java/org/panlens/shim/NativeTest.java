package org.panlens.shim;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs each {@code src/test/c/NAME_test.c}, in a locale with a decimal comma. */
class NativeTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeLocale() throws Exception {
    run("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder.resolve("de_DE").toString());
  }

  @Test
  void noFilesOfTheLibraryUseEachOtherInACircle() throws Exception {
    run("make", "--silent", "check-cycles");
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
    run("make", "--silent", "--jobs=2", "CFLAGS=-O1 -g1", "SANITIZE=" + sanitizers, "tests");
    // The sanitizers cannot map their shadow memory under some kernels' address randomisation.
    return Stream.of(run("make", "--silent", "list-tests").strip().split(" "))
        .map(name -> dynamicTest(name, () -> run("setarch", "-R", built + "/" + name)));
  }

  /** Returns what the command printed. */
  private static String run(String... command) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    Map<String, String> variables = builder.environment();
    for (String name : List.of("LOCPATH", "XDG_STATE_HOME", "XDG_DATA_HOME")) {
      variables.put(name, folder.toString());
    }
    variables.put("LC_ALL", "de_DE");
    variables.remove("DISPLAY"); // or the sizes would follow the desktop's scale
    Process process = builder.start();
    process.waitFor(10, TimeUnit.MINUTES);
    int status = process.destroyForcibly().waitFor();
    String printed = Files.readString(output, ISO_8859_1);
    assertThat(status).as("%s:%n%s", List.of(command), printed).isZero();
    return printed;
  }
}
