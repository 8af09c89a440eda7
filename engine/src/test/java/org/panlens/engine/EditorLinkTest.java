package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.TestHost.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** What passes between an editor process and the host. */
@Execution(ExecutionMode.CONCURRENT)
class EditorLinkTest {
  private static final Parameter GAIN = Parameters.zone(0).gain();

  private ScriptedEditor editor;
  private TestHost rig;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    editor = new ScriptedEditor(folder);
    rig = editor.rig();
    rig.host.ask("embed", 1234);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void awaitEvent(String event) {
    await(event, () -> rig.host.events().contains(event));
  }

  private static float[][] steady(float left, float right) {
    float[][] stereo = new float[2][20_000];
    Arrays.fill(stereo[0], left);
    Arrays.fill(stereo[1], right);
    return stereo;
  }

  @Test
  void gesturesReachAnInactiveHostAndItsValuesReachTheEditor() throws IOException {
    editor.order("begin zone1.gain", "change zone1.gain -3");
    awaitEvent("change 104 -3");
    rig.host.set(GAIN, 12);
    assertThat(rig.host.get(GAIN)).as("while the user holds it").isEqualTo(-3);
    editor.order("change zone1.gain -6", "end zone1.gain");
    awaitEvent("end 104");
    editor.order("change zone1.mute 1");
    awaitEvent("end 109");
    assertThat(String.join(", ", rig.host.events()))
        .isEqualTo(
            "begin 104, change 104 -3, change 104 -6, end 104, begin 109, change 109 1, end 109");

    rig.host.set(GAIN, 12);
    editor.awaitView("gain=12.0");
    editor.awaitView("engine=INACTIVE");
    assertThat(rig.host.engines()).isEmpty();
  }

  @Test
  void theWindowFollowsTheHostAndTheHostFollowsTheEditor() throws IOException {
    editor.awaitView("parent=1234, width=1100, height=720, scale=0.0, visible=true");
    assertThat(rig.host.ask("size", 10, 900)).isEqualTo("800 900");
    rig.host.ask("show", 0);
    editor.awaitView("width=800, height=900, scale=0.0, visible=false");
    editor.order("size 1500 1000");
    awaitEvent("resize 1500 1000");
    editor.awaitView("width=1500, height=1000");
  }

  @Test
  void theStateKeepsThePresetsNameAndTheSideFile() throws IOException {
    editor.order("preset Première", "side 2.5 /my songs/été.side");
    editor.awaitView("path=/my songs/été.side");
    editor.order("change zone1.gain 1");
    awaitEvent("end 104");
    Path state = rig.folder.resolve("state");
    rig.host.ask("save", state);
    assertThat(rig.host.events()).contains("dirty");

    editor.order("preset Other", "side 0 /other", "change zone1.mute 1");
    awaitEvent("end 109");
    rig.host.ask("load", state);
    editor.awaitView("path=/my songs/été.side, offsetSeconds=2.5");
    editor.awaitView("preset=Première gain=1.0");
    assertThat(rig.host.events()).last().isEqualTo("rescan");
  }

  @Test
  void theEditorSeesWhatTameTakesOffAZoneWhileThatIsHeard() throws IOException {
    rig.host.set(Parameters.zone(0).tame(), 12);
    rig.activateOffline();
    editor.awaitView("engine=RUNNING");
    float[] noise = Signals.noise(4 * Signals.RATE, 1)[0];
    int onset = noise.length - rig.host.latency() - 2048;
    for (int n = 0; n < onset; n++) {
      noise[n] /= 5;
    }
    rig.run(new float[][] {noise, noise});
    editor.awaitView("stems=[none, none, none] tamed=[true, false]");
    rig.host.set(Parameters.zone(0).tame(), 0);
    rig.run(steady(0, 0));
    editor.awaitView("tamed=[false, false]");
  }

  @Test
  void theEditorOpensTheHostsMenuForAControl() throws IOException {
    editor.order("menu zone2.gain");
    awaitEvent("menu 204 1234 567");
  }

  @Test
  void storedTextsOutlastTheEditorAndOnlyTheProjectsIsSaved() throws IOException {
    String names = "é\uD83C\uDFB8x".repeat(4000);
    String history = "語".repeat(21_000);
    editor.order(
        "keep HISTORY " + history,
        "keep PROJECT " + names,
        "keep PROJECT " + history,
        "change zone1.gain 1");
    awaitEvent("end 104");
    assertThat(rig.host.events()).contains("dirty");
    rig.host.ask("close");
    rig.host.ask("embed", 5678);
    editor.awaitView("parent=5678");
    editor.awaitView("memos=" + names + "/" + history + ".");

    Path state = rig.folder.resolve("state");
    rig.host.ask("save", state);
    editor.order("keep PROJECT other", "change zone1.mute 1");
    awaitEvent("end 109");
    rig.host.ask("load", state);
    editor.awaitView("memos=" + names + "/.");
  }

  @Test
  void aKilledEditorLetsGoOfEverythingAndComesBack() throws IOException {
    rig.host.set(Parameters.zone(0).position(), 100);
    rig.host.ask("activate");
    editor.order("audition 0", "begin zone1.gain");
    awaitEvent("begin 104");
    rig.play(steady(0.5f, 0), 0);
    await(
        "the zone alone",
        () -> rig.host.progress().frames() > 10_000 && rig.host.progress().peak() < 0.01f);
    editor.order("listen INPUT -20");
    await("the input", () -> Math.abs(rig.host.progress().peak() - 0.05f) < 1e-4);
    rig.host.ask("stop");
    rig.activateOffline();
    assertThat(rig.run(steady(0.5f, 0))[0][19_999]).as("an export").isEqualTo(0.5f);

    ProcessHandle first = rig.editor();
    first.destroyForcibly();
    awaitEvent("end 104");
    editor.order("change output.gain 20");
    await("the new editor", () -> rig.host.get(Parameters.OUTPUT_GAIN) == 20);
    assertThat(rig.editor()).isNotEqualTo(first);
    rig.host.ask("offline", 0);
    rig.host.ask("blocks", 20_000); // so long that the engine is waited for
    float[][] out = rig.run(steady(0.5f, -0.25f));
    assertThat(out[0][19_999]).isBetween(4.999f, 5.001f);
    editor.awaitView("heard=[0.5, -0.25, %s, %s]".formatted(out[0][19_999], out[1][19_999]));
    editor.awaitView("engine=RUNNING, sampleRate=48000.0, latency=5120");
  }

  @Test
  void anEditorThatHangsOrCannotRunDisturbsNothingAndOpensAgain() throws Exception {
    editor.awaitView("parent=1234");
    ProcessHandle hung = rig.editor();
    TestHost.signal(hung, "STOP");
    rig.processBy(20);
    rig.activateOffline();
    assertThat(rig.run(steady(0.5f, 0.5f))[0][19_999]).isBetween(4.999f, 5.001f);
    rig.host.ask("close");
    await("its end", () -> !hung.isAlive());

    rig.host.ask("embed", 5678);
    editor.order("exit 3");
    await("the log", () -> rig.log().contains("ended with status 3"));
    assertThat(rig.run(steady(0.25f, 0.5f))[0][19_999]).isBetween(2.499f, 2.501f);
    assertThat(rig.host.editors()).isEmpty();
  }
}
