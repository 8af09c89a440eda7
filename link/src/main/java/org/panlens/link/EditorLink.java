package org.panlens.link;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** The editor's end of the memory that it shares with the shim. It belongs to one thread. */
public final class EditorLink {
  /** In the order of the view in {@code link/editor_layout.h}. */
  public enum Field {
    HANDLED,
    ENGINE,
    RATE,
    LATENCY,
    LOAD,
    DROPOUTS,
    SONG_SECONDS,
    PLAYING,
    PARENT,
    WIDTH,
    HEIGHT,
    SCALE,
    VISIBLE,
    FAILED_EXPORT,
    HAS_MENU
  }

  private static final int FIELDS = Field.values().length;
  private static final int MOST_HEARD = 1 << 16;

  private final long end;
  private final double[] view = new double[FIELDS + Parameters.ALL.size()];
  private final Memory viewMemory = new Memory((long) view.length * Double.BYTES);
  private final Memory heardMemory = new Memory(4L * MOST_HEARD * Float.BYTES);
  private final Memory metersMemory = new Memory((long) FrameMeters.SIZE * Float.BYTES);
  private final FrameMeters meters =
      new FrameMeters(metersMemory.getByteBuffer(0, metersMemory.size()).asFloatBuffer());

  /** Attaches to the memory that this process was started with. */
  public EditorLink() {
    end = Shim.editorAttach();
    if (end == 0) {
      throw new PanlensException("cannot map the memory shared with the plugin");
    }
  }

  /** The shim's pane, on a system where it has one. Ask once. */
  public Optional<Pane> pane() {
    long pane = Shim.editorPane(end);
    return pane == 0 ? Optional.empty() : Optional.of(new Pane(pane));
  }

  /** Takes a new copy of the fields and values. */
  public void refresh() {
    Shim.editorView(end, Pointer.nativeValue(viewMemory));
    viewMemory.read(0, view, 0, view.length);
  }

  @SuppressWarnings("EnumOrdinal")
  public double get(Field field) {
    return view[field.ordinal()];
  }

  public double get(Parameter parameter) {
    return view[FIELDS + parameter.index()];
  }

  /** Fills four arrays of one length with the newest audio not yet read, and returns its frames. */
  public int readHeard(float[]... channels) {
    int capacity = Math.min(channels[0].length, MOST_HEARD);
    int frames = Shim.editorHeard(end, Pointer.nativeValue(heardMemory), capacity);
    for (int run = 0; run < channels.length; run++) {
      heardMemory.read((long) run * capacity * Float.BYTES, channels[run], 0, frames);
    }
    return frames;
  }

  /**
   * The meters of so many frames before the end of the audio last read, or null if the engine gave
   * none. They are valid until the next call.
   */
  @Nullable FrameMeters readMeters(int framesAgo) {
    return Shim.editorMeters(end, framesAgo, Pointer.nativeValue(metersMemory)) == 0
        ? null
        : meters;
  }
}
