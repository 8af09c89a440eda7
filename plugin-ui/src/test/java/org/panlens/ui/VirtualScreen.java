package org.panlens.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An Xvfb of the test's own, whose pixels can be read and whose pointer xdotool moves. */
final class VirtualScreen implements AutoCloseable {
  // Offsets in the header of the XWD file in which Xvfb keeps its pixels.
  private static final int HEADER_SIZE = 0;
  private static final int BYTES_PER_LINE = 48;
  private static final int COLOUR_COUNT = 76;
  private static final int BYTES_PER_COLOUR = 12;

  private final Process server;
  private final String display;
  private final ByteBuffer file;

  VirtualScreen(Path folder, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("timeout", "900", "Xvfb", "-displayfd", "1"));
    command.addAll(List.of("-nolisten", "tcp", "-noreset", "-screen", "0", "2200x1440x24"));
    command.addAll(List.of("-nocursor", "-fbdir", folder.toString()));
    command.addAll(List.of(options));
    server = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String number = server.inputReader(UTF_8).readLine();
    assertThat(number).as("the display of Xvfb, from Debian's xvfb").isNotNull();
    display = ":" + number;
    try (FileChannel channel = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
      file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  String display() {
    return display;
  }

  /** The opaque ARGB colour of a pixel. */
  int pixel(double x, double y) {
    int start = file.getInt(HEADER_SIZE) + BYTES_PER_COLOUR * file.getInt(COLOUR_COUNT);
    int at = start + ((int) y) * file.getInt(BYTES_PER_LINE) + 4 * (int) x;
    return Integer.reverseBytes(file.getInt(at)) | 0xFF000000;
  }

  /** Sets the resources through which a desktop tells its scale. */
  void setResources(String lines) throws IOException, InterruptedException {
    run("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", lines);
  }

  /** Runs xdotool, with any coordinates rounded. */
  void xdotool(Object... words) throws IOException, InterruptedException {
    run("xdotool", words);
  }

  private void run(String program, Object... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("timeout", "60", program));
    for (Object word : words) {
      command.add(
          word instanceof Double number ? Long.toString(Math.round(number)) : word.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("DISPLAY", display);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s: %s", command, output).isZero();
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
