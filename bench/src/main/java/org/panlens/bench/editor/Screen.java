package org.panlens.bench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.panlens.link.EditorHost;
import org.panlens.ui.draw.Theme;

/** An Xvfb whose pixels can be read. It keeps them in a file of the XWD format. */
final class Screen implements AutoCloseable {
  private static final int BYTES_PER_LINE = 48;
  private static final int COLOUR_COUNT = 76;
  private static final int BYTES_PER_COLOUR = 12;

  private final Process server;
  private final String display;
  private final ByteBuffer pixels;
  private final int stride;

  Screen(Path folder) throws IOException {
    Files.createDirectories(folder);
    String options = "Xvfb -displayfd 1 -nolisten tcp -noreset -nocursor -screen 0 1280x800x24";
    List<String> command = new ArrayList<>(List.of(options.split(" ", -1)));
    command.addAll(List.of("-fbdir", folder.toString()));
    server = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    display = ":" + server.inputReader(UTF_8).readLine();
    try (FileChannel channel =
        FileChannel.open(
            folder.resolve("Xvfb_screen0"), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer file = channel.map(FileChannel.MapMode.READ_WRITE, 0, channel.size());
      stride = file.getInt(BYTES_PER_LINE);
      int start = file.getInt(0) + BYTES_PER_COLOUR * file.getInt(COLOUR_COUNT);
      pixels = file.position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  String display() {
    return display;
  }

  ProcessHandle server() {
    return server.toHandle();
  }

  boolean showsEditor() {
    return (pixels.getInt(0) | 0xFF000000) == Theme.WINDOW;
  }

  /**
   * Counts the pictures that reach the screen in some time. It spoils a pixel of the display, which
   * only a new picture mends, so it counts pictures that are alike too.
   */
  int countPictures(Duration time) {
    int pixel = stride * (EditorHost.Window.DEFAULT_HEIGHT / 2) + 200 * Integer.BYTES;
    int spoilt = 0x00FF00FF;
    int pictures = 0;
    pixels.putInt(pixel, spoilt);
    for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
      LockSupport.parkNanos(2_000_000);
      if (pixels.getInt(pixel) != spoilt) {
        pictures++;
        pixels.putInt(pixel, spoilt);
      }
    }
    return pictures;
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
