package org.panlens.link;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.panlens.PanlensException;
import org.panlens.param.Parameters;

/**
 * The engine's end of the audio link: a sequence of steps, each described at {@code pl_step} in
 * {@code link/child_end.h}. It belongs to one thread and allocates nothing.
 */
public final class EngineLink {
  /** In the order of {@code pl_step_kind}. */
  public enum Step {
    START,
    SET,
    LOCATE,
    AUDITION,
    EARLY_AUTOMATION,
    AUDIO
  }

  /** The most frames by which a step's output may be longer than its input. */
  public static final int AHEAD = 1024;

  /** The most frames in a step's output. */
  public static final int OUTPUT_FRAMES = 1024 + AHEAD;

  private static final Step[] STEPS = Step.values();
  private static final int FLAGS = 16;
  private static final int HEADER = 20;
  private static final int METERS = 2 * (1 + Parameters.OUTPUTS.size()) * OUTPUT_FRAMES;
  private static final int TIMEOUT_MILLISECONDS = 1000;

  // The values of pl_step_flag.
  private static final int EXPORTING = 1;
  private static final int LACKS_SIDE = 2;
  private static final int LACKS_NETWORK = 4;
  private static final int HAS_METERS = 8;

  private final long address;
  private final ByteBuffer header;
  private final FloatBuffer samples;
  private final FrameMeters meters;

  /** Attaches to the memory that this process was started with. */
  public EngineLink(int generation) {
    address = Shim.engineAttach(generation);
    if (address == 0) {
      throw new PanlensException("cannot map the memory shared with the plugin");
    }
    Pointer step = new Pointer(address);
    header = step.getByteBuffer(0, HEADER).order(ByteOrder.nativeOrder());
    samples =
        step.getByteBuffer(HEADER, (long) (METERS + FrameMeters.SIZE) * Float.BYTES)
            .order(ByteOrder.nativeOrder())
            .asFloatBuffer();
    meters = new FrameMeters(samples.slice(METERS, FrameMeters.SIZE));
  }

  /** Hands over the last step's output, and waits for the next step. */
  public Step next() {
    while (Shim.engineNext(address, TIMEOUT_MILLISECONDS) == 0) {
      // The host is sending no audio.
    }
    return STEPS[header.getInt(0)];
  }

  public int index() {
    return header.getInt(4);
  }

  public double value() {
    return header.getDouble(8);
  }

  /** Whether the host waits for an audio step's output, and nobody listens meanwhile. */
  public boolean isExporting() {
    return (header.getInt(FLAGS) & EXPORTING) != 0;
  }

  /** Copies an audio step's input, and returns its length. */
  public int read(float[] left, float[] right) {
    samples.get(0, left, 0, index());
    samples.get(OUTPUT_FRAMES, right, 0, index());
    return index();
  }

  /** Gives an audio step its output, followed by as much of the next as is already settled. */
  public void write(float[] left, float[] right, int frames) {
    samples.put(0, left, 0, frames);
    samples.put(OUTPUT_FRAMES, right, 0, frames);
    header.putInt(4, frames);
  }

  /** Gives an audio step as many frames of each part as of its output. */
  public void writeParts(float[][][] parts, int frames) {
    for (int channel = 0; channel < 2 * parts.length; channel++) {
      samples.put((2 + channel) * OUTPUT_FRAMES, parts[channel / 2][channel % 2], 0, frames);
    }
  }

  /** Says that an audio step's output is unprocessed, as its side file cannot be read. */
  public void lackSideFile() {
    raise(LACKS_SIDE);
  }

  /** Says that an audio step's output was made without a network that it needs. */
  public void lackNetwork() {
    raise(LACKS_NETWORK);
  }

  /** Gives an audio step the meters of the last frame that it completed, to be filled in. */
  public FrameMeters writeMeters() {
    raise(HAS_METERS);
    return meters;
  }

  private void raise(int flag) {
    header.putInt(FLAGS, header.getInt(FLAGS) | flag);
  }
}
