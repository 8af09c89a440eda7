package org.panlens.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A child's end of its socket to the shim. {@code link/message.h} says what each kind carries. */
public final class MessageChannel {
  /** In the order of {@code pl_message_kind}. */
  public enum Kind {
    READY,
    SIDE,
    SIDE_STATUS,
    PRESET_NAME,
    BEGIN,
    CHANGE,
    END,
    AUDITION,
    RESIZE,
    LISTEN,
    MENU,
    SEEN,
    STORED_TEXT,
    NETWORK,
    MONO
  }

  /** One message from the shim. */
  public record Message(Kind kind, int index, double value, String text) {}

  private static final int TEXT_OFFSET = 16;
  private static final int TEXT_SIZE = 4096;

  private final Memory received = new Memory(TEXT_OFFSET + TEXT_SIZE);
  private boolean open = true;

  /** Any thread may send. */
  @SuppressWarnings("EnumOrdinal")
  public static void send(Kind kind, int index, double value, String text) {
    Shim.send(kind.ordinal(), index, value, text.concat("\0").getBytes(UTF_8));
  }

  /** Has this process end so long after the plugin or its host is gone, whatever it is doing. */
  public static void haltWithThePlugin(int graceMilliseconds) {
    Thread waiter =
        new Thread("panlens-hang-up") {
          @Override
          public void run() {
            Shim.awaitHangUp();
            LockSupport.parkNanos(graceMilliseconds * 1_000_000L);
            Runtime.getRuntime().halt(0);
          }
        };
    waiter.setDaemon(true);
    waiter.start();
  }

  /** The next message, or null if none comes in time. Waiting allocates nothing. */
  public @Nullable Message receive(int milliseconds) {
    int result = Shim.receive(Pointer.nativeValue(received), milliseconds);
    open &= result >= 0;
    if (result <= 0) {
      return null;
    }
    return new Message(
        Kind.values()[received.getInt(0)],
        received.getInt(4),
        received.getDouble(8),
        received.getString(TEXT_OFFSET, UTF_8.name()));
  }

  /** False once {@link #receive} has found that the plugin or its host is gone. */
  public boolean isOpen() {
    return open;
  }
}
