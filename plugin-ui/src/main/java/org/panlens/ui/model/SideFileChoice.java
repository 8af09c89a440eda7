package org.panlens.ui.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.panlens.link.EditorHost;
import org.panlens.side.SideFile;
import org.panlens.side.Stem;

/** The side file of the Informed method: which it is, its stems, and how it fits the audio. */
public final class SideFileChoice {
  private final EditorHost host;
  private String knownPath = "";
  private CompletableFuture<List<Stem>> stems = CompletableFuture.completedFuture(List.of());

  SideFileChoice(EditorHost host) {
    this.host = host;
  }

  public boolean chosen() {
    return !host.side().path().isEmpty();
  }

  /** The file's name without its folder, or an empty string. */
  public String fileName() {
    String path = host.side().path();
    return path.substring(
        Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
  }

  /** The file's stems; none until it has been read, or if it cannot be. */
  public List<Stem> stems() {
    String path = host.side().path();
    if (!path.equals(knownPath)) {
      knownPath = path;
      stems =
          CompletableFuture.supplyAsync(() -> read(Path.of(path)))
              .exceptionally(unreadable -> List.of());
    }
    return stems.getNow(List.of());
  }

  /** The stem that a value of a zone's stem parameter names, if the file has it. */
  public Optional<Stem> stem(int number) {
    List<Stem> all = stems();
    return number >= 1 && number <= all.size()
        ? Optional.of(all.get(number - 1))
        : Optional.empty();
  }

  /** What to call a value of a zone's stem parameter. */
  public String stemName(int number) {
    if (number == 0) {
      return "By position";
    }
    return stem(number).map(Stem::name).orElse("Stem " + number + (chosen() ? " (missing)" : ""));
  }

  /** A browser that takes only a sound side file, and otherwise says what is wrong with it. */
  public FileBrowser browser() {
    Path near = chosen() ? Path.of(host.side().path()) : FileBrowser.home();
    return FileBrowser.toOpen("Choose a side file", near, SideFileChoice::isSideFile, this::choose);
  }

  public void clear() {
    host.chooseSide("", offset());
  }

  /** Where the song starts on the host's timeline, in seconds. */
  public double offset() {
    return host.side().offsetSeconds();
  }

  public void setOffset(double seconds) {
    host.chooseSide(host.side().path(), seconds);
  }

  /** Whether the host tells where its playhead is. */
  public boolean hasPlayhead() {
    return Double.isFinite(host.status().songSeconds());
  }

  public void startAtPlayhead() {
    setOffset(host.status().songSeconds());
  }

  public Message status() {
    return switch (host.side().state()) {
      case NONE -> Message.warning("No side file: the sound is unchanged");
      case LOADING -> Message.plain("Loading the side file");
      case FAILED -> Message.error(host.side().message());
      case READY -> Message.plain("Ready: play the song");
      case MATCHING -> Message.good("The audio matches the side file");
      case MISMATCHED -> Message.error("The audio does not match: check the file and the start");
      case OUTSIDE -> Message.warning("The playhead is outside the song");
    };
  }

  private static boolean isSideFile(Path file) {
    return FileBrowser.extensionOf(file.toString()).equals("plside");
  }

  private void choose(Path file) {
    stems = CompletableFuture.completedFuture(read(file));
    knownPath = file.toString();
    host.chooseSide(knownPath, offset());
  }

  private static List<Stem> read(Path file) {
    return SideFile.read(file).stems();
  }
}
