package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One project in headless Ardour, which finds the plugin in the user's {@code ~/.vst3}. */
final class Ardour {
  private static final Path RESOURCES = Path.of("src/test/resources/ardour").toAbsolutePath();
  private static final String PROGRAMS = "/usr/lib/ardour7";

  /** Ardour 7.3's AVX-512 mixing overruns a buffer in some exports, with any plugin. */
  private static final String NO_SIMD = "ARDOUR_FPU_FLAGS=0";

  /** A step that exports and saves the project, closes it, and opens it again. */
  static final String REOPEN = "reopen";

  private final Product user;
  private final Path song;
  private final int frames;
  private final int blockSize;

  Ardour(Product user, int blockSize, float[][] audio) throws IOException {
    this.user = user;
    this.blockSize = blockSize;
    song = Sounds.write(user.home().resolve("song.wav"), audio);
    frames = audio[0].length;
    Path settings = Files.createDirectories(user.home().resolve(".config")).resolve("ardour7");
    user.run("cp", "-r", RESOURCES.resolve("config"), settings).orThrow();
    // Ardour ignores a scan from the same second as the library.
    Files.setLastModifiedTime(user.installed().library(), FileTime.from(Instant.EPOCH));
    user.run(
            "LD_LIBRARY_PATH=" + PROGRAMS,
            PROGRAMS + "/ardour-vst3-scanner",
            "-q",
            user.installed().vst3())
        .orThrow();
  }

  /**
   * Makes the project, takes steps from {@code steps.lua}, exports and saves. Gives every export.
   */
  List<float[][]> create(String... steps) throws IOException {
    return run("create|" + song + "|" + Sounds.RATE, steps);
  }

  /** The same with one of Panlens's classes on the song's track instead of the master bus. */
  List<float[][]> createOnTrack(String plugin, String... steps) throws IOException {
    return run("create|" + song + "|" + Sounds.RATE + "|" + plugin, steps);
  }

  /** The export of the saved project, in a new process. */
  float[][] restart() throws IOException {
    return run("open").get(0);
  }

  /** What {@code panlens render} makes of the song. */
  float[][] render(Object... options) throws IOException {
    Path rendered = user.home().resolve("rendered.wav");
    List<Object> arguments = new ArrayList<>(List.of("render", song, rendered));
    arguments.addAll(List.of(options));
    user.panlens(arguments.toArray()).orThrow();
    return Sounds.read(rendered);
  }

  private List<float[][]> run(String first, String... steps) throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("ardour7-lua", RESOURCES.resolve("steps.lua")));
    Collections.addAll(arguments, user.home().resolve("project"), frames, blockSize, first);
    Collections.addAll(arguments, (Object[]) steps);
    assertThat(user.run(NO_SIMD, arguments.toArray()).output()).contains("every step is done");
    List<float[][]> exports = new ArrayList<>();
    for (int i = 0; i <= Collections.frequency(List.of(steps), REOPEN); i++) {
      exports.add(Sounds.read(user.home().resolve("project/export/" + i + ".wav")));
    }
    return exports;
  }
}
