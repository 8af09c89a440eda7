package org.panlens.cli.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.panlens.audio.Container;
import org.panlens.internal.system.Platform;
import org.panlens.internal.system.SafeNames;

/** What a file's name says of it, and names for its results. */
public final class FileNames {
  /** Besides the kinds that Panlens writes. */
  private static final List<String> SOUND =
      words("mp2 mp1 mpa ac3 eac3 dts wv ape tta tak shn mpc dsf dff amr au snd voc spx weba oma");

  private static final List<String> VIDEO =
      words("avi wmv asf flv mpg mpeg vob ts mts m2ts 3gp 3g2 ogv mxf dv");

  /** What lies beside music, and a wildcard names with it. */
  private static final List<String> COMPANIONS =
      words(
          "jpg jpeg png gif bmp webp tif tiff pdf cue log txt nfo md lrc cdg srt vtt ass sub m3u m3u8 pls"
              + " xspf md5 sfv ffp accurip toc db ini url htm html xml json asd reapeaks pkf sfk zip"
              + " plside preset");

  private FileNames() {}

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  public static boolean isMedia(Path file) {
    String extension = extensionOf(file);
    return Container.withExtension(extension).isPresent()
        || SOUND.contains(extension)
        || VIDEO.contains(extension);
  }

  static boolean isCompanion(Path file) {
    return COMPANIONS.contains(extensionOf(file));
  }

  /** The file's own, if Panlens writes that kind, or else one of a kind that loses nothing. */
  public static String writableExtensionOf(Path file) {
    String own = Container.extensionOf(file);
    return Container.withExtension(own).isPresent()
        ? own
        : VIDEO.contains(extensionOf(file)) ? "mkv" : "flac";
  }

  /** Whether two names are one file, which need not exist yet. */
  public static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException oneIsNew) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  /** Not all that follows a dot is an extension: "Mr. Jones" has none. */
  public static String withoutExtension(String name) {
    return name.replaceFirst("\\.[A-Za-z0-9]{1,5}$", "");
  }

  /** The path with other text, of plain ASCII, in place of its dot and extension. */
  static Path withEnding(Path file, String ending) {
    Path name = Objects.requireNonNull(file.getFileName());
    if (name.toString().indexOf(0xFFFD) < 0) {
      return file.resolveSibling(withEnding(name.toString(), ending, Platform.CURRENT));
    }
    // Only a URI keeps the bytes of a name that is not UTF-8.
    String uri = Path.of("/").resolve(name).toUri().toString();
    URI changed = URI.create(withoutExtension(uri) + ending.replace(" ", "%20"));
    return file.resolveSibling(Objects.requireNonNull(Path.of(changed).getFileName()));
  }

  static String withEnding(String name, String ending, Platform platform) {
    return SafeNames.of(withoutExtension(name) + ending, platform);
  }

  private static String extensionOf(Path file) {
    return Container.extensionOf(file).toLowerCase(Locale.ROOT);
  }
}
