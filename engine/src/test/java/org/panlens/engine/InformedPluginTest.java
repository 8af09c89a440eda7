package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.Signals.firstDifference;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.Processor;
import org.panlens.hosts.Script;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.side.SideFile;

/** The Informed method in the plugin: its file, the timeline and what the editor is told. */
@Execution(ExecutionMode.CONCURRENT)
class InformedPluginTest {
  private static final float[][] LOW = Signals.bursts(true, 2 * RATE);
  private static final float[][] HIGH = Signals.bursts(false, 2 * RATE);
  private static final float[][] MIX = Signals.sum(LOW, HIGH);

  @TempDir Path folder;

  private static StemInput track(String name, float[][] audio) {
    return new StemInput(name, RATE, () -> source(audio));
  }

  private static StereoSource source(float[][] audio) {
    int[] at = {0};
    return (left, right, wanted) -> {
      int count = Math.min(wanted, audio[0].length - at[0]);
      System.arraycopy(audio[0], at[0], left, 0, count);
      System.arraycopy(audio[1], at[0], right, 0, count);
      at[0] += count;
      return count;
    };
  }

  private Path pack() throws IOException {
    Path file = folder.resolve("my song.plside");
    try (OutputStream out = Files.newOutputStream(file)) {
      new Packer(List.of(track("low", LOW), track("high", HIGH)), null, null)
          .toSideFile((left, right, count) -> {}, out);
    }
    return file;
  }

  private static Script soloFirstStem(TestHost rig) {
    Script script =
        new Script()
            .at(0, Parameters.METHOD, Parameters.METHOD.parse("informed"))
            .at(0, Parameters.zone(0).stem(), 1)
            .at(0, Parameters.zone(0).solo(), 1);
    script.changes().forEach(change -> rig.host.set(change.parameter(), change.value()));
    return script;
  }

  @Test
  void aReloadedSessionExportsWithItsSideFileFromTheFirstSample() throws IOException {
    Path file = pack();
    Path state = folder.resolve("state");
    ScriptedEditor editor = new ScriptedEditor(folder);
    Script script;
    try (TestHost rig = editor.rig()) {
      script = soloFirstStem(rig);
      rig.host.ask("embed", 1);
      editor.order("side 10 " + file);
      TestHost.await("the choice", () -> rig.host.events().contains("dirty"));
      rig.host.ask("save", state);
    }
    Processor processor = new Processor(RATE, Latency.STUDIO);
    processor.useSide(SideFile.read(file));
    float[][] expected = Signals.expected(processor, script, MIX);
    assertThat(Signals.distance(expected, Signals.delayed(LOW, 5120))).isLessThan(0.4);

    try (TestHost rig = new TestHost(folder)) {
      rig.host.ask("load", state);
      rig.activateOffline();
      rig.host.ask("locate", 10 * RATE);
      assertThat(firstDifference(rig.run(MIX), expected)).isEqualTo(-1);

      rig.host.ask("locate", 10 * RATE); // a loop
      assertThat(Signals.distance(rig.run(MIX), Signals.delayed(LOW, 5120))).isLessThan(0.5);
    }
  }

  @Test
  void theEditorIsToldHowTheFileFitsAndAMisfitLeavesTheSoundAlone() throws IOException {
    ScriptedEditor editor = new ScriptedEditor(folder);
    try (TestHost rig = editor.rig()) {
      soloFirstStem(rig);
      rig.host.ask("embed", 1);
      rig.activateOffline();
      editor.order("side 0 /no/such.plside");
      editor.awaitView("state=FAILED, message=cannot read /no/such.plside");
      assertThat(firstDifference(rig.runInVain(MIX), Signals.delayed(MIX, 5120))).isEqualTo(-1);
      editor.awaitView("export=An export was not processed: the side file cannot be read.");
      rig.host.ask("close");
      TestHost.await("the editor's end", () -> rig.host.editors().isEmpty());
      rig.host.ask("embed", 2);
      editor.awaitView("parent=2");
      editor.awaitView("export=An export");
      editor.order("seen");
      editor.awaitView("export=;");

      editor.order("side 0 " + pack());
      editor.awaitView("state=READY");
      rig.host.ask("reset");
      rig.run(MIX);
      editor.awaitView("state=OUTSIDE");

      rig.host.ask("reset");
      rig.host.ask("locate", 0);
      float[][] other = Signals.noise(RATE, 1);
      assertThat(firstDifference(rig.run(other), Signals.delayed(other, 5120))).isEqualTo(-1);
      editor.awaitView("state=MISMATCHED");

      rig.engine().destroyForcibly();
      rig.host.ask("locate", 0);
      rig.run(Signals.first(MIX, 3 * RATE / 2));
      editor.awaitView("state=MATCHING");
    }
  }
}
