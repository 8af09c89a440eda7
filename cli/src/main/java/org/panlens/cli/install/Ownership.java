package org.panlens.cli.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panlens.internal.io.FileKinds;

/** Tells Panlens's files, even damaged ones, from anything else that has their names. */
final class Ownership {
  private static final int LARGEST_LIBRARY = 8 << 20;

  private Ownership() {}

  static boolean isOurBundle(Path bundle) {
    return FileKinds.isFile(bundle.resolve(InstallFolders.CURRENT.library()))
        || FileKinds.isFile(
            bundle.resolve(Installation.RESOURCES).resolve(InstallFolders.CURRENT.command()));
  }

  /** A link to a bundle's library, or the library itself, as copying the link makes it. */
  static boolean isOurClap(Path clap) throws IOException {
    if (Files.isSymbolicLink(clap)
        && Files.readSymbolicLink(clap).endsWith(InstallFolders.CURRENT.library())) {
      return true;
    }
    if (!FileKinds.isFile(clap)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(clap)) {
      String bytes = new String(in.readNBytes(LARGEST_LIBRARY), ISO_8859_1);
      return (bytes.startsWith("\177ELF") || bytes.startsWith("MZ"))
          && bytes.contains("org.panlens.");
    }
  }
}
