package org.panlens.cli.doctor;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.internal.system.Folders;

/** The libraries and rights that a Linux system may lack. */
final class LinuxChecks implements SystemChecks {
  private static final long ENOUGH_LOCKED_BYTES = 8 << 20;
  private static final Path RTKIT =
      Path.of("/usr/share/dbus-1/system-services/org.freedesktop.RealtimeKit1.service");
  private static final String GRANT =
      "Add the line '%s' to /etc/security/limits.d/audio.conf, join the group audio and log in again.";

  @Override
  public Optional<Finding> missingScreen() {
    if (!Folders.variable("DISPLAY").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.note(
            "there is no X display here, so the editor could not open",
            "Run the host under X11, or under Wayland with XWayland. Its own controls work without."));
  }

  @Override
  public String graphicsAdvice() {
    return "Check DISPLAY, and install your graphics card's driver or Mesa (libgl1-mesa-dri).";
  }

  @Override
  public List<Finding> all() throws IOException {
    String limits = Files.readString(Path.of("/proc/self/limits"));
    return List.of(
        library("libX11.so.6", "libx11-6", "the editor"),
        library("libGL.so.1", "libgl1", "the editor"),
        library("libsndfile.so.1", "libsndfile1", "commands that use audio files"),
        library("libasound.so.2", "libasound2", "sound in 'panlens play'"),
        priority(limits),
        lockedMemory(limits));
  }

  static Finding library(String name, String debianPackage, String purpose) {
    try {
      NativeLibrary.getInstance(name);
      return Finding.ok(name + " is there, for " + purpose);
    } catch (UnsatisfiedLinkError e) {
      return Finding.note(
          name + " is missing, and needed for " + purpose,
          "Install it; on Debian and Ubuntu the package is " + debianPackage + ".");
    }
  }

  static Finding priority(String limits) {
    if (softLimit(limits, "Max realtime priority") == 0 && Files.exists(RTKIT)) {
      return Finding.ok("the engine may ask RTKit for real-time priority");
    }
    return softLimit(limits, "Max realtime priority") > 0
        ? Finding.ok("the engine may take real-time priority")
        : Finding.note(
            "no right to real-time priority: on a busy machine the sound may fall back to dry",
            GRANT.formatted("@audio - rtprio 95"));
  }

  static Finding lockedMemory(String limits) {
    return softLimit(limits, "Max locked memory") >= ENOUGH_LOCKED_BYTES
        ? Finding.ok("audio buffers may be locked in memory")
        : Finding.note(
            "little or no right to lock memory: audio buffers may be swapped out",
            GRANT.formatted("@audio - memlock unlimited"));
  }

  /** From the text of {@code /proc/self/limits}. */
  private static long softLimit(String limits, String name) {
    Matcher row = Pattern.compile(name + " +(unlimited|\\d{1,18})").matcher(limits);
    if (!row.find()) {
      return 0;
    }
    return row.group(1).equals("unlimited") ? Long.MAX_VALUE : Long.parseLong(row.group(1));
  }
}
