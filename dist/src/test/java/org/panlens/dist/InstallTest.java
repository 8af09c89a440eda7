package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.cli.doctor.Program.Result;
import org.panlens.cli.install.Installation;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;

class InstallTest {
  private Path home;
  private Product user;
  private Installation installed;

  @BeforeEach
  void makeHome(@TempDir Path folder) throws IOException {
    home = Files.createDirectory(folder.resolve("Zoë's home"));
    user = Product.built(home);
    installed = user.installed();
  }

  @Test
  void theArchiveInstallsPassesDoctorAndUninstallsWithoutItsUnpackedFolder() throws IOException {
    Path unpacked = Files.createDirectory(home.resolve("Téléchargements récents"));
    user.run(
            "tar",
            "-xf",
            System.getProperty("panlens.archive"),
            "-C",
            unpacked,
            "--strip-components=1")
        .orThrow();
    new Product(unpacked, home).panlens("install").orThrow();
    user.run("rm", "-r", unpacked).orThrow();

    Path command = installed.resources().resolve("bin/panlens");
    assertThat(user.run(command, "doctor").orThrow())
        .contains("ok     VST3: processes sound", "ok     CLAP: processes sound", "Zoë's home")
        .endsWith("Panlens works.");

    // With -Xshare:on, Java refuses to start unless the archive of classes still fits.
    String archive = installed.resources().resolve("lib/command.jsa").toString();
    Path options =
        Files.writeString(
            home.resolve("options"), "-Xshare:on \"-XX:SharedArchiveFile=" + archive + '"');
    assertThat(user.run("PANLENS_ARCHIVE_OPTION=@" + options, command, "--version").orThrow())
        .startsWith("Panlens");

    Path preset =
        Files.createDirectories(home.resolve(".local/share/panlens/presets"))
            .resolve("mine.preset");
    Files.writeString(preset, "format = 1\n");
    Files.writeString(home.resolve(".vst3/Other.vst3"), "");
    user.run(command, "uninstall").orThrow();
    assertThat(namesIn(home.resolve(".vst3"))).containsExactly("Other.vst3");
    assertThat(namesIn(home.resolve(".clap"))).isEmpty();
    assertThat(preset).exists();
  }

  @Test
  void aRunningCopyPlaysOnThroughAnInstallAndAnUninstall() throws IOException {
    user.panlens("install").orThrow();
    Path in = RawAudio.write(home.resolve("in"), Sounds.tones(Sounds.RATE, 1000, 0));
    Path out = home.resolve("out");
    Map<String, String> variables =
        Map.of("XDG_STATE_HOME", home.toString(), "XDG_CACHE_HOME", home.toString());
    try (ClapHost host =
        new ClapHost(
            installed.resources().resolve("bin/panlens-clap-host"), installed.clap(), variables)) {
      host.set(Parameters.zone(0).gain(), -20);
      host.ask("offline", 1);
      host.ask("activate");
      host.ask("run", in, out);
      List<ProcessHandle> engines = host.engines();
      for (String command : List.of("install", "uninstall")) {
        user.panlens(command).orThrow();
        host.ask("run", in, out);
        assertThat(Sounds.level(RawAudio.read(out), 1000, 0.5)).isBetween(-20.05, -19.95);
        assertThat(host.engines()).hasSize(1).isEqualTo(engines);
      }
    }
  }

  @Test
  void aStrangersFileOfTheSameNameIsNeitherReplacedNorRemoved() throws IOException {
    Path stranger = Files.writeString(home.resolve("Panlens.clap"), "notes");
    Result install = user.panlens("install", "--to", home);
    assertThat(install.status()).isEqualTo(1);
    assertThat(install.output()).hasLineCount(1).contains(stranger + " is not Panlens's");
    assertThat(user.panlens("uninstall", "--from", home).orThrow()).contains("so it stays");
    assertThat(namesIn(home)).containsExactly("Panlens.clap");
    assertThat(stranger).hasContent("notes");
  }

  @Test
  void anInstallReplacesALinkAndNotItsTargetAndSweepsUpAfterAnInterruptedOne() throws IOException {
    Path elsewhere = home.resolve("elsewhere");
    user.panlens("install", "--to", elsewhere).orThrow();
    Files.createDirectories(home.resolve(".vst3/.panlens-staging-999999999-1/new"));
    Files.createSymbolicLink(installed.vst3(), Installation.in(elsewhere).vst3());
    user.panlens("install").orThrow();
    assertThat(Files.isSymbolicLink(installed.vst3())).isFalse();
    assertThat(namesIn(home.resolve(".vst3"))).containsExactly("Panlens.vst3");
    assertThat(Installation.in(elsewhere).clap()).isRegularFile();
  }

  @Test
  void anUninstallSweepsUpEvenWhereNothingIsInstalled() throws IOException {
    Files.createDirectories(home.resolve(".vst3/.panlens-staging-999999999-1/old"));
    assertThat(user.panlens("uninstall").orThrow()).startsWith("Panlens is not installed");
    assertThat(namesIn(home.resolve(".vst3"))).isEmpty();
  }

  /** Here the umask stands for the access list that a folder hands down on Windows. */
  @Test
  void theCopyDoesNotInheritWhoMayWriteToTheDownload() throws IOException {
    Path download = home.resolve("download");
    user.run("cp", "-a", Product.BUILT, download).orThrow();
    user.run("chmod", "-R", "a+w", download).orThrow();
    user.run("sh", "-c", "umask 022 && \"$0\" install", download.resolve("bin/panlens")).orThrow();
    assertThat(user.run("find", installed.vst3(), "-type", "f", "-perm", "/022").orThrow())
        .isEmpty();
  }

  @Test
  void aFileInTheWayIsNamed() throws IOException {
    Files.writeString(home.resolve(".clap"), "");
    Result result = user.panlens("install");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.output()).hasLineCount(1).contains("in the way at " + home.resolve(".clap"));
    assertThat(namesIn(home.resolve(".vst3"))).isEmpty();
  }

  @Test
  void aFolderThatJavaCannotRunFromIsRefused() throws IOException {
    Result result = user.panlens("install", "--to", home.resolve("a:b"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.output()).hasLineCount(1).contains("a path with a colon");
    assertThat(namesIn(home)).isEmpty();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> path.getFileName().toString()).toList();
    }
  }
}
