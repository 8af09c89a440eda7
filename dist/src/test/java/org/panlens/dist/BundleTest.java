package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.cli.install.Installation;

/** What docs/guide/install.md promises about the bundle and the systems that it runs on. */
class BundleTest {
  private static final Installation PLUGIN = Installation.in(Product.BUILT);

  @TempDir Path home;

  @Test
  void thePluginNeedsOnlyTheCLibraryAndExportsOnlyItsEntryPoints() throws IOException {
    assertThat(matches("NEEDED +(\\S+)", run("objdump", "-p", PLUGIN.library())))
        .isSubsetOf("libc.so.6", "libm.so.6");
    assertThat(
            matches(
                "(?m) (?!pl_link_)(\\S+)$", run("nm", "-D", "--defined-only", PLUGIN.library())))
        .containsExactlyInAnyOrder("GetPluginFactory", "ModuleEntry", "ModuleExit", "clap_entry");
  }

  @Test
  void nothingNeedsAGlibcNewerThanStated() throws IOException {
    String headers =
        run(
            "find",
            PLUGIN.vst3(),
            "-type",
            "f",
            "(",
            "-name",
            "*.so",
            "-o",
            "-name",
            "*-host",
            "-o",
            "-name",
            "java",
            ")",
            "-exec",
            "objdump",
            "-p",
            "{}",
            "+");
    assertThat(matches("GLIBC_2\\.(\\d+)", headers).stream().mapToInt(Integer::parseInt).max())
        .hasValue(34);
  }

  @Test
  void theRuntimeHasEveryModuleThatTheProjectUses() throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of("--multi-release", 17, "--ignore-missing-deps", "--print-module-deps"));
    try (Stream<Path> jars = Files.list(PLUGIN.resources().resolve("lib"))) {
      jars.filter(
              jar ->
                  jar.toString()
                      .matches(".*/(cli|link|engine|hosts|audio-files|plugin-\\w+)-[^/]*"))
          .forEach(arguments::add);
    }
    String used = run(Path.of(System.getProperty("java.home"), "bin/jdeps"), arguments.toArray());
    String shipped = run(PLUGIN.resources().resolve("runtime/bin/java"), "--list-modules");
    assertThat(used.split(",", -1)).isSubsetOf(matches("(\\S+)@", shipped));
  }

  @Test
  void theClassArchiveSurvivesACopy() throws IOException {
    run("cp", "-r", PLUGIN.resources().resolve("runtime"), home);
    assertThat(run(home.resolve("runtime/bin/java"), "-Xshare:on", "-XX:+UseSerialGC", "-version"))
        .contains("sharing");
  }

  private String run(Object program, Object... arguments) throws IOException {
    return Product.built(home).run(program, arguments).orThrow();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
