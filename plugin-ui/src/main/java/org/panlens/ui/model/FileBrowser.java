package org.panlens.ui.model;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;
import org.panlens.internal.system.Folders;
import org.panlens.internal.text.Typed;

/**
 * Chooses a file to open or to write. It lists the folders and the files of one kind. Typing
 * narrows the list, or gives any name or a whole path.
 */
public final class FileBrowser implements Popup {
  /** A file or folder in the list. */
  public record Item(String name, boolean folder) {}

  private final String title;
  private final boolean saving;
  private final Predicate<Path> listed;
  private final Consumer<Path> accept;
  private final TextLine line;
  private final Scroll scroll = new Scroll();
  private Path folder;
  private List<Item> items = List.of();
  private String filter = "";
  private boolean askedToReplace;

  private FileBrowser(
      String title,
      boolean saving,
      Path start,
      String name,
      Predicate<Path> listed,
      Consumer<Path> accept) {
    this.listed = listed;
    this.title = title;
    this.saving = saving;
    this.accept = accept;
    this.line = new TextLine(name, this::edited);
    folder = start.toAbsolutePath().normalize();
    while (!(Files.isDirectory(folder) && Files.isReadable(folder)) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    enter(folder);
  }

  /** A browser for an existing file, which starts in the nearest folder to a path. */
  public static FileBrowser toOpen(
      String title, Path near, Predicate<Path> listed, Consumer<Path> accept) {
    return new FileBrowser(title, false, near, "", listed, accept);
  }

  /** A browser for a file to write, which asks before it replaces one. */
  public static FileBrowser toSave(
      String title, Path suggested, Predicate<Path> listed, Consumer<Path> accept) {
    return new FileBrowser(
        title, true, suggested, suggested.getFileName().toString(), listed, accept);
  }

  public static Path home() {
    return Folders.standard().home();
  }

  public String title() {
    return title;
  }

  public boolean saving() {
    return saving;
  }

  /** What follows the last dot of a name, in lower case. */
  public static String extensionOf(String name) {
    return name.replaceFirst("^.*\\.|^[^.]*$", "").toLowerCase(Locale.ROOT);
  }

  /** That of the name in the line. */
  public String extension() {
    return extensionOf(line.text());
  }

  public void setExtension(String extension) {
    line.replace(line.text().replaceFirst("\\.\\w{1,4}$", "") + "." + extension);
    edited();
  }

  /** What confirming will do. */
  public String verb() {
    return askedToReplace ? "Replace" : saving ? "Export" : "Open";
  }

  /** Whether the named file exists, and confirming again will replace it. */
  public boolean askedToReplace() {
    return askedToReplace;
  }

  public Path folder() {
    return folder;
  }

  public Scroll scroll() {
    return scroll;
  }

  /** Folders, then files, by name. */
  public List<Item> items() {
    return items.stream()
        .filter(item -> !item.name().startsWith(".") || filter.startsWith("."))
        .filter(item -> item.name().toLowerCase(Locale.ROOT).contains(filter))
        .toList();
  }

  /** Whether an item is the one named in the line. */
  public boolean isChosen(Item item) {
    return item.name().equals(line.text());
  }

  /** Goes into a folder, or takes a file's name. */
  public void pick(Item item) {
    if (item.folder()) {
      enter(resolve(item.name()));
    } else {
      mark(item);
    }
  }

  /** Puts an item's name in the line. A folder never takes the place of a name to save under. */
  public void mark(Item item) {
    if (!saving || !item.folder()) {
      line.replace(item.name());
      askedToReplace = false;
    }
  }

  public void up() {
    enter(Objects.requireNonNullElse(folder.getParent(), folder));
  }

  /** Lists a folder. If it cannot be read, this throws and the list stays as it was. */
  public void enter(Path wanted) {
    try (Stream<Path> paths = Files.list(wanted)) {
      items =
          Stream.concat(
                  otherDrives(wanted),
                  paths
                      .filter(path -> listed.test(path) || Files.isDirectory(path))
                      .map(
                          path -> new Item(path.getFileName().toString(), Files.isDirectory(path))))
              .sorted(
                  Comparator.comparing((Item item) -> !item.folder())
                      .thenComparing(Item::name, String.CASE_INSENSITIVE_ORDER))
              .toList();
    } catch (IOException e) {
      throw Failures.cannotRead(wanted, e);
    } catch (UncheckedIOException e) {
      throw Failures.cannotRead(wanted, Objects.requireNonNull(e.getCause()));
    }
    folder = wanted;
    filter = "";
    askedToReplace = false;
    scroll.to(0);
    if (!saving) {
      line.replace("");
    }
  }

  /** Windows has no folder above its drives, so each one's top lists the others. */
  private static Stream<Item> otherDrives(Path folder) {
    return Stream.of(folder.getParent() == null ? File.listRoots() : new File[0])
        .filter(root -> !root.toPath().equals(folder))
        .map(root -> new Item(root.toString(), true));
  }

  @Override
  public Optional<TextLine> line() {
    return Optional.of(line);
  }

  private void edited() {
    askedToReplace = false;
    filter = saving || isPath(line.text()) ? "" : line.text().toLowerCase(Locale.ROOT);
  }

  private static boolean isPath(String typed) {
    return typed.contains("/") || typed.contains(File.separator);
  }

  @Override
  public void step(int direction) {
    List<Item> shown = items();
    if (!shown.isEmpty()) {
      int now =
          IntStream.range(0, shown.size()).filter(i -> isChosen(shown.get(i))).max().orElse(-1);
      int next = Math.max(0, Math.min(shown.size() - 1, now + direction));
      line.replace(shown.get(next).name());
      askedToReplace = false;
      scroll.reveal(next);
    }
  }

  @Override
  public boolean confirm() {
    if (line.text().isEmpty()) {
      throw new PanlensException(saving ? "type a name for the file" : "choose a file");
    }
    Path path = resolve(line.text());
    if (Files.isDirectory(path)) {
      enter(path);
      line.replace("");
      return false;
    }
    if (saving && Files.exists(path) && !askedToReplace) {
      askedToReplace = true;
      return false;
    }
    if (!saving && !FileKinds.isFile(path)) {
      throw new PanlensException("there is no file " + path);
    }
    accept.accept(path);
    return true;
  }

  private Path resolve(String name) {
    try {
      return folder
          .resolve(name.matches("~(/.*)?") ? home() + name.substring(1) : name)
          .normalize();
    } catch (InvalidPathException e) {
      throw new PanlensException(Typed.quote(name) + " is no name for a file", e);
    }
  }
}
