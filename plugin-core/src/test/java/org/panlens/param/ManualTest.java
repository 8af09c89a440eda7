package org.panlens.param;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void theManualsTableIsTheDeclarations() throws IOException {
    String table =
        Parameters.ALL.stream()
            .filter(parameter -> !parameter.id().matches("zone[2-9].*"))
            .filter(
                parameter ->
                    !Parameters.OUTPUTS.contains(parameter)) // docs/guide/hosts.md has those
            .map(ManualTest::row)
            .collect(
                Collectors.joining(
                    "",
                    "| Id | Number | Range | Default | Meaning |\n|---|---|---|---|---|\n",
                    ""));
    String manual =
        Files.readString(Path.of(System.getProperty("panlens.root"), "docs/guide/controls.md"));

    assertThat(manual)
        .withFailMessage("docs/guide/controls.md should have this table:%n%s", table)
        .contains(table);
  }

  private static String row(Parameter parameter) {
    String range =
        parameter.choices().isEmpty()
            ? parameter.formatExactly(parameter.min())
                + " to "
                + parameter.formatExactly(parameter.max())
            : String.join(", ", parameter.choices());
    return "| `%s` | %s | %s | %s | %s |\n"
        .formatted(
            parameter.id(),
            parameter.number(),
            range,
            parameter.formatExactly(parameter.defaultValue()),
            parameter.help());
  }
}
