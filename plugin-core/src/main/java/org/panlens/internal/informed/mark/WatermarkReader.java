package org.panlens.internal.informed.mark;

import java.io.InputStream;
import org.panlens.PanlensException;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSource;

/**
 * The bytes hidden in a mix. The last frame's padding follows them; what they hold has a length.
 */
public final class WatermarkReader extends InputStream {
  private final StereoSource mix;
  private final String name;
  private final SlidingWindow window = new SlidingWindow(WatermarkFrame.LINES);
  private final WatermarkFrame frame = new WatermarkFrame();
  private byte[] data = {};
  private int taken;
  private int sequence;

  /** The name is the mix's, for errors. */
  public WatermarkReader(StereoSource mix, String name) {
    this.mix = mix;
    this.name = name;
  }

  /** Whether more data follows. In a mix that has none, finding that out reads all of it. */
  public boolean hasData() {
    while (taken == data.length) {
      if (!window.advance(mix)) {
        return false;
      }
      frame.analyse(window);
      if (window.isFull() && frame.readLabel()) {
        checkLabel();
        data = frame.readData();
        taken = 0;
      }
    }
    return true;
  }

  @Override
  public int read() {
    return hasData() ? Byte.toUnsignedInt(data[taken++]) : -1;
  }

  @Override
  public int read(byte[] out, int offset, int count) {
    if (count == 0) {
      return 0;
    }
    if (!hasData()) {
      return -1;
    }
    int length = Math.min(count, data.length - taken);
    System.arraycopy(data, taken, out, offset, length);
    taken += length;
    return length;
  }

  private void checkLabel() {
    if (frame.version() != WatermarkFrame.VERSION) {
      throw new PanlensException(
          "the mark in " + name + " has version " + frame.version() + ": it needs a newer Panlens");
    }
    if (!frame.hasSequence(sequence++)) {
      throw new PanlensException(
          "part of the mark in "
              + name
              + " is missing: the audio was edited or went through lossy coding");
    }
  }
}
