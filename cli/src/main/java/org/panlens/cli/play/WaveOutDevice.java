package org.panlens.cli.play;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/**
 * Plays through Windows' waveform audio, which converts the rate, shares the device with other
 * programs, and follows the user's default one.
 */
final class WaveOutDevice implements SoundDevice {
  private static final int DEFAULT_DEVICE = -1;
  private static final short IEEE_FLOAT = 3;
  private static final int FRAME_BYTES = 2 * Float.BYTES;
  private static final int BUFFERS = 12;
  private static final double BUFFER_SECONDS = 0.01;
  private static final long TIMEOUT_NANOS = 5_000_000_000L;

  // The size of a WAVEHDR, where its flags are, and the one that is set while it is queued.
  private static final int HEADER_BYTES = 48;
  private static final int FLAGS = 24;
  private static final int IN_QUEUE = 0x10;

  // The size of a WAVEOUTCAPSW, and where its name is.
  private static final int CAPABILITY_BYTES = 84;
  private static final int NAME = 8;

  private final Winmm winmm = Native.load("winmm", Winmm.class);
  private final long device;
  private final float[] interleaved;

  /** Each is a header, followed by its samples. */
  private final Memory[] buffers = new Memory[BUFFERS];

  private int next;
  private int filled;

  interface Winmm extends Library {
    int waveOutGetNumDevs();

    int waveOutGetDevCapsW(long id, Pointer capabilities, int size);

    int waveOutGetErrorTextW(int error, char[] text, int size);

    int waveOutOpen(LongByReference device, int id, Pointer format, long to, long with, int flags);

    int waveOutPrepareHeader(long device, Pointer header, int size);

    int waveOutUnprepareHeader(long device, Pointer header, int size);

    int waveOutWrite(long device, Pointer header, int size);

    int waveOutReset(long device);

    int waveOutClose(long device);
  }

  /**
   * Opens the default device, or the first whose name holds the given text.
   *
   * @throws PanlensException if it cannot, naming the cause
   */
  WaveOutDevice(String name, int sampleRate) {
    LongByReference opened = new LongByReference();
    int id = name.equals("default") ? DEFAULT_DEVICE : find(name);
    check(
        winmm.waveOutOpen(opened, id, format(sampleRate), 0, 0, 0),
        "Windows cannot open " + Typed.quote(name));
    device = opened.getValue();
    interleaved = new float[2 * (int) Math.ceil(BUFFER_SECONDS * sampleRate)];
    for (int i = 0; i < BUFFERS; i++) {
      buffers[i] = new Memory(HEADER_BYTES + (long) interleaved.length * Float.BYTES);
      buffers[i].clear();
      buffers[i].setPointer(0, buffers[i].share(HEADER_BYTES));
      buffers[i].setInt(Long.BYTES, interleaved.length * Float.BYTES);
      winmm.waveOutPrepareHeader(device, buffers[i], HEADER_BYTES);
    }
  }

  private int find(String wanted) {
    Memory capabilities = new Memory(CAPABILITY_BYTES);
    List<String> names = new ArrayList<>();
    for (int id = 0; id < winmm.waveOutGetNumDevs(); id++) {
      if (winmm.waveOutGetDevCapsW(id, capabilities, CAPABILITY_BYTES) == 0) {
        String name = capabilities.getWideString(NAME);
        if (name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))) {
          return id;
        }
        names.add(name);
      }
    }
    throw new PanlensException("no device has " + Typed.quote(wanted) + " in its name: " + names);
  }

  /** A WAVEFORMATEX. */
  private static Memory format(int sampleRate) {
    Memory format = new Memory(18);
    format
        .getByteBuffer(0, format.size())
        .putShort(IEEE_FLOAT)
        .putShort((short) 2)
        .putInt(sampleRate)
        .putInt(sampleRate * FRAME_BYTES)
        .putShort((short) FRAME_BYTES)
        .putShort((short) Float.SIZE)
        .putShort((short) 0);
    return format;
  }

  private void check(int error, String what) {
    if (error != 0) {
      char[] text = new char[256];
      winmm.waveOutGetErrorTextW(error, text, text.length);
      throw new PanlensException(what + ": " + Native.toString(text));
    }
  }

  @Override
  public void play(float[] left, float[] right, int count) {
    for (int n = 0; n < count; n++) {
      interleaved[filled++] = Math.max(-1, Math.min(1, left[n]));
      interleaved[filled++] = Math.max(-1, Math.min(1, right[n]));
      if (filled == interleaved.length) {
        filled = 0;
        send(buffers[next]);
        next = (next + 1) % BUFFERS;
      }
    }
  }

  private void send(Memory buffer) {
    for (long start = System.nanoTime(); isQueued(buffer); LockSupport.parkNanos(2_000_000)) {
      if (System.nanoTime() - start > TIMEOUT_NANOS) {
        throw new PanlensException("the sound device has stopped");
      }
    }
    buffer.write(HEADER_BYTES, interleaved, 0, interleaved.length);
    check(winmm.waveOutWrite(device, buffer, HEADER_BYTES), "the sound device failed");
  }

  private static boolean isQueued(Memory buffer) {
    return (buffer.getInt(FLAGS) & IN_QUEUE) != 0;
  }

  @Override
  public int queued() {
    int samples = filled;
    for (Memory buffer : buffers) {
      samples += isQueued(buffer) ? interleaved.length : 0;
    }
    return samples / 2;
  }

  @Override
  public void close() {
    winmm.waveOutReset(device);
    for (Memory buffer : buffers) {
      winmm.waveOutUnprepareHeader(device, buffer, HEADER_BYTES);
    }
    winmm.waveOutClose(device);
  }
}
