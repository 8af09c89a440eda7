package org.panlens.cli.install;

import java.nio.file.Path;
import java.util.List;
import org.panlens.internal.system.Folders;
import org.panlens.internal.system.Platform;

/**
 * How the plugin lies on one system.
 *
 * @param library within the bundle
 * @param java within the bundle's resources, like the command
 * @param linksClap whether the CLAP plugin is a link to the library, and not a copy
 * @param locksOpenFiles whether a file that a program has loaded cannot be replaced
 * @param places the formats' standard folders, the best first
 */
record InstallFolders(
    Path library,
    Path java,
    Path command,
    boolean linksClap,
    boolean locksOpenFiles,
    List<Installation> places) {

  static final InstallFolders CURRENT =
      switch (Platform.CURRENT) {
        case LINUX -> ofLinux();
        case WINDOWS -> ofWindows();
      };

  private static InstallFolders ofLinux() {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    Path home = Folders.standard().home();
    return new InstallFolders(
        Path.of("Contents", processor + "-linux", "Panlens.so"),
        Path.of("runtime/bin/java"),
        Path.of("bin/panlens"),
        /* linksClap= */ true,
        /* locksOpenFiles= */ false,
        List.of(Installation.of(home.resolve(".vst3"), home.resolve(".clap"))));
  }

  /** Every host looks in the folders for all users, and most in the user's own too. */
  private static InstallFolders ofWindows() {
    Path everyones = Path.of(Folders.variable("CommonProgramFiles"));
    Path users = Folders.standard().logs().resolveSibling("Programs/Common");
    return new InstallFolders(
        Path.of("Contents/x86_64-win/Panlens.vst3"),
        Path.of("runtime/bin/panlens-java.exe"),
        Path.of("bin/panlens.exe"),
        /* linksClap= */ false,
        /* locksOpenFiles= */ true,
        List.of(everyones, users).stream()
            .filter(Path::isAbsolute)
            .map(common -> Installation.of(common.resolve("VST3"), common.resolve("CLAP")))
            .toList());
  }
}
