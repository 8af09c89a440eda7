package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.cli.doctor.Program.Result;
import org.panlens.cli.install.Installation;

@Execution(ExecutionMode.CONCURRENT)
class DoctorTest {
  private Product user;
  private Installation installed;

  @BeforeEach
  void install(@TempDir Path home) throws IOException {
    user = Product.built(home);
    installed = user.installed();
    user.panlens("install").orThrow();
  }

  @Test
  void theVst3BundleWorksAloneAndTheMissingClapIsNamed() throws IOException {
    Files.delete(installed.clap());
    assertThat(faults())
        .contains("ok     VST3: processes", "FAULT  CLAP: " + installed.clap() + " is missing");
  }

  @Test
  void noInstallation() throws IOException {
    user.panlens("uninstall").orThrow();
    assertThat(faults()).contains("FAULT  Panlens is not installed");
  }

  @Test
  void aRuntimeThatLostItsPermissions() throws IOException {
    user.run("chmod", "a-x", installed.resources().resolve("runtime/bin/java")).orThrow();
    assertThat(faults()).contains("java may not be run", "noexec");
  }

  @Test
  void anEngineThatCannotStartIsNotMistakenForOneThatWorks() throws IOException {
    user.run("rm", "-r", installed.resources().resolve("lib")).orThrow();
    assertThat(faults())
        .contains("differs in Contents/Resources/lib/", "FAULT  VST3: the engine does not run")
        .contains(user.home().resolve(".local/state/panlens/plugin.log").toString());
  }

  @Test
  void aDamagedLibrary() throws IOException {
    Files.writeString(installed.library(), "x".repeat(100));
    assertThat(faults()).contains("FAULT  VST3: cannot load the plugin", "invalid ELF header");
  }

  @Test
  void withoutOnnxRuntimeSigmoidAndAdressWorkAndTheFileIsNamed() throws IOException {
    Path library = installed.resources().resolve("native/libonnxruntime.so");
    Files.delete(library);
    assertThat(faults())
        .contains("ok     VST3: processes", "FAULT  Focus and the stems", library + " is missing");

    Path command = installed.resources().resolve("bin/panlens");
    Path in = Sounds.write(user.home().resolve("in.wav"), Sounds.noise(4800));
    Path out = user.home().resolve("out.wav");
    Result focus = user.run(command, "render", in, out, "--method", "focus", "--gain", -6);
    assertThat(focus.status()).isOne();
    assertThat(focus.output()).hasLineCount(1).contains(library + " is missing");
    assertThat(out).doesNotExist();
    user.run(command, "render", in, out, "--method", "adress", "--gain", -6).orThrow();
  }

  @Test
  void missingRightsAreNotesWithAdviceAndNoFault() throws IOException {
    Path command = Product.BUILT.resolve("bin/panlens");
    assertThat(user.run("prlimit", "--rtprio=0", "--memlock=0", command, "doctor").orThrow())
        .containsAnyOf("@audio - rtprio 95", "may ask RTKit")
        .contains("@audio - memlock unlimited", "note   there is no X display")
        .endsWith("Panlens works.");
  }

  @Test
  void theEditorIsTriedOnTheDisplay() throws IOException {
    assertThat(onADisplay("+extension GLX")).contains("ok     the editor can draw, with llvmpipe");
    assertThat(onADisplay("-extension GLX"))
        .contains("note   the editor could not open: the editor needs OpenGL 3.0", "Mesa");
  }

  private String onADisplay(String option) throws IOException {
    Path command = Product.BUILT.resolve("bin/panlens");
    return user.run("xvfb-run", "-a", "-s", "-screen 0 640x480x24 " + option, command, "doctor")
        .orThrow();
  }

  private String faults() throws IOException {
    Result result = user.panlens("doctor");
    assertThat(result.status()).as(result.output()).isEqualTo(1);
    assertThat(result.output()).contains("Run 'panlens install'.").doesNotContain("Panlens works");
    return result.output();
  }
}
