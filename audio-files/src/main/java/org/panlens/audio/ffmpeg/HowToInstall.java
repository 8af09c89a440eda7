package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells a user how to get ffmpeg on their system. */
final class HowToInstall {
  private HowToInstall() {}

  static String here() {
    try {
      return on(System.getProperty("os.name"), Files.readString(Path.of("/etc/os-release")));
    } catch (IOException noDistribution) {
      return on(System.getProperty("os.name"), "");
    }
  }

  /** From Java's name for the system, and the text of os-release(5). */
  static String on(String system, String release) {
    String family =
        release
            .lines()
            .filter(line -> line.startsWith("ID=") || line.startsWith("ID_LIKE="))
            .collect(Collectors.joining(" ", system + " ", ""))
            .toLowerCase(Locale.ROOT);
    String[][] commands = {
      {"windows", "winget install Gyan.FFmpeg"},
      {"mac os", "brew install ffmpeg"},
      {"debian", "sudo apt install ffmpeg"},
      {"ubuntu", "sudo apt install ffmpeg"},
      {"fedora", "sudo dnf install ffmpeg-free"},
      {"suse", "sudo zypper install ffmpeg"},
      {"arch", "sudo pacman -S ffmpeg"}
    };
    for (String[] command : commands) {
      if (family.contains(command[0])) {
        return "get it with: " + command[1];
      }
    }
    return "get your system's ffmpeg package, or see ffmpeg.org";
  }
}
