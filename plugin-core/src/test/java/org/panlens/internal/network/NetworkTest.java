package org.panlens.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.internal.stems.Stems;
import org.panlens.testing.Audio;

class NetworkTest {
  private static Network stems() {
    Network network = new Network(Stems.class, "studio.onnx", 0);
    network.tensor("features").put(0, Audio.noise(network.tensor("features").capacity(), 1));
    return network;
  }

  private static float[] frame(Network network) {
    network.run();
    FloatBuffer filters = network.tensor("filters");
    float[] copy = new float[filters.capacity()];
    filters.get(0, copy);
    return copy;
  }

  @Test
  void eachStreamHasRecurrentStateOfItsOwnUntilItIsReset() {
    Network one = stems();
    Network other = stems();
    float[][] frames = {frame(one), frame(one), frame(one)};

    assertThat(frames[1]).isNotEqualTo(frames[0]);
    assertThat(frames[2]).isNotEqualTo(frames[1]).isNotEqualTo(frames[0]);
    assertThat(frame(other)).isEqualTo(frames[0]);
    one.reset();
    assertThat(new float[][] {frame(one), frame(one), frame(one)}).isDeepEqualTo(frames);
  }

  @Test
  void aFrameAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Network network = stems();

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int frame = 0; frame < 50; frame++) {
      network.run();
    }
    network.reset();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
  }

  @Test
  void aFileThatIsMissingOrNoNetworkIsNamed() {
    assertThatThrownBy(() -> new Network(Network.class, "absent.onnx", 0))
        .isInstanceOf(PanlensException.class)
        .hasMessage("the network network/absent.onnx cannot load: it is missing");
    assertThatThrownBy(() -> new Network(Network.class, "Network.class", 0))
        .isInstanceOf(PanlensException.class)
        .hasMessageStartingWith("the network network/Network.class cannot load: it is damaged");
  }

  @Test
  void withoutTheLibrarySigmoidStillWorksAndTheReasonIsKept(@TempDir Path folder)
      throws IOException {
    Path library = folder.resolve("library.so");
    assertThat(inAFreshJvm(folder, "-Dpanlens.onnxruntime=" + library))
        .contains("ONNX Runtime", library + " is missing", "-6 dB");

    Files.writeString(library, "x".repeat(100));
    assertThat(inAFreshJvm(folder, "-Dpanlens.onnxruntime=" + library))
        .contains(library + ": invalid ELF header", "-6 dB");
  }

  @Test
  void withOneWrongBitInItsWeightsTheSoundGoesOnWithoutStems(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("org/panlens/internal/stems/studio.onnx");
    try (InputStream in = Stems.class.getResourceAsStream("studio.onnx")) {
      byte[] bytes = in.readAllBytes();
      bytes[bytes.length / 2] ^= 64;
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
    }

    assertThat(inAFreshJvm(folder, "-Xshare:auto"))
        .contains("stems/studio.onnx cannot load: it is damaged", "-6 dB");
  }

  /** Files in the folder take the place of the product's. */
  private static String inAFreshJvm(Path folder, String option) throws IOException {
    String[] command = {
      System.getProperty("java.home") + "/bin/java",
      "-XX:TieredStopAtLevel=1",
      option,
      "-cp",
      folder + File.pathSeparator + System.getProperty("java.class.path"),
      TurnDown.class.getName()
    };
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  public static final class TurnDown {
    public static void main(String[] args) {
      Processor processor =
          new Processor(Audio.RATE, Audio.settings("zone1.gain=-6 voice.solo=on"));
      Audio noise = Audio.panned(Audio.noise(20_000, 1), 0);
      System.out.println(processor.networkProblem());
      System.out.println(Math.round(noise.through(processor).levelAgainst(noise)) + " dB");
    }
  }
}
