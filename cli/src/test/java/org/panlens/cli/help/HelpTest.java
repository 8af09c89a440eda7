package org.panlens.cli.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.cli.Main;
import picocli.CommandLine;

class HelpTest {
  @TempDir Path folder;

  @Test
  void everyExampleParses() {
    List<String> examples =
        Stream.of(panlens("--help"), panlens("render", "--help"), panlens("split", "--help"))
            .flatMap(run -> run.out().lines())
            .filter(line -> line.startsWith("  panlens "))
            .toList();
    assertThat(examples).hasSizeGreaterThan(8);
    for (String example : examples) {
      String[] words = example.substring("  panlens ".length()).split(" ", -1);
      assertThat(Main.commandLine(words).parseArgs(words).hasSubcommand()).as(example).isTrue();
    }
  }

  @Test
  void bashCompletesCommandsOptionsAndPresets() throws IOException {
    Files.writeString(folder.resolve("script"), panlens("completion").out());
    assertThat(completions("spl")).isEqualTo("split");
    assertThat(completions("render --skip")).isEqualTo("--skip-existing");
    assertThat(completions("render --preset remove"))
        .isEqualTo("remove-vocal remove-drums remove-bass");
  }

  private String completions(String typed) {
    return sh(
        folder,
        ("set +e; . ./script; COMP_LINE='panlens %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_panlens; echo \"${COMPREPLY[@]}\"")
            .formatted(typed));
  }

  @Test
  void theManualHasEveryOptionAndOnlyKnownRequests() {
    String page = panlens("manual").out();
    for (CommandLine command : Main.commandLine().getSubcommands().values()) {
      assertThat(command.getCommandSpec().options())
          .filteredOn(option -> !option.usageHelp() && !option.versionHelp())
          .allMatch(option -> page.contains(option.longestName().replace("-", "\\-")));
    }
    assertThat(page).doesNotContain("${");
    assertThat(page.lines().filter(line -> line.matches("[.'].*")))
        .allMatch(line -> line.matches("\\.(TH|SH|TP|PP|B|I|RI|nf|fi)( .*)?"));
  }
}
