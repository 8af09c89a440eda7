package org.panlens.engine;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.warmup.WarmUp;
import org.panlens.link.EditorHost.Side.State;
import org.panlens.link.MessageChannel;
import org.panlens.link.MessageChannel.Kind;
import org.panlens.link.MessageChannel.Message;
import org.panlens.side.SideFile;

/** Reads side files off the audio thread, and tells the shim how they fit the audio. */
final class SideLoader {
  private final FrameFormat format;
  private volatile SideChoice latest = new SideChoice(0, null, 0, "");

  /** The path, time and size of the file in {@link #latest}. */
  private String identity = "";

  private State reported = State.NONE;

  SideLoader(FrameFormat format) {
    this.format = format;
  }

  /** The newest choice, once it is no older than this one. For 0 it never waits. */
  SideChoice atLeast(int serial) {
    while (latest.serial < serial) {
      LockSupport.parkNanos(1_000_000);
    }
    return latest;
  }

  /** For the loading thread. Reads the file that a message names, and reports any new state. */
  @SuppressWarnings("EnumOrdinal")
  void update(@Nullable Message message) {
    if (message != null && message.kind() == Kind.SIDE) {
      latest = choose(message.index(), message.text(), message.value());
      reported = State.LOADING;
    }
    State state = latest.state();
    if (state != reported) {
      MessageChannel.send(Kind.SIDE_STATUS, latest.serial, state.ordinal(), latest.failure);
      reported = state;
    }
  }

  private SideChoice choose(int serial, String path, double offsetSeconds) {
    try {
      return new SideChoice(serial, path.isEmpty() ? null : read(path), offsetSeconds, "");
    } catch (PanlensException | InvalidPathException e) {
      System.err.println(e.getMessage());
      return new SideChoice(serial, null, offsetSeconds, String.valueOf(e.getMessage()));
    }
  }

  /** A new offset for the same file costs nothing. */
  private SideFile read(String path) {
    File onDisk = new File(path);
    String wanted = path + " " + onDisk.lastModified() + " " + onDisk.length();
    SideFile file = latest.file;
    if (file == null || !wanted.equals(identity)) {
      file = SideFile.read(Path.of(path));
      WarmUp.compile(format, file);
      identity = wanted;
    }
    return file;
  }
}
