package org.panlens.internal.informed.mark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.panlens.PanlensException;
import org.panlens.internal.informed.Streams;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.testing.Audio;

/**
 * A Jazzer target for the hidden channel. The input is read as 16-bit audio; and since chance never
 * makes a label, it is also hidden under labels that it chooses, and must then come back.
 */
public final class MarkFuzzer {
  private static final int FRAMES = 2;
  private static final int LABEL = 1 + WatermarkFrame.SLOTS;

  private MarkFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Audio audio = Streams.fromPcm(Arrays.copyOf(input, 4 * (FRAMES + 1) * WatermarkFrame.LINES));
    try {
      new SideReader(new WatermarkReader(Streams.source(audio), "fuzz"), "fuzz").finish();
    } catch (PanlensException refused) {
      // Nearly every input has no mark at all.
    }
    roundTrip(
        audio, ByteBuffer.wrap(Arrays.copyOf(input, FRAMES * (LABEL + WatermarkFrame.LINES))));
  }

  private static void roundTrip(Audio audio, ByteBuffer choices) throws IOException {
    WatermarkFrame carrier = new WatermarkFrame();
    SlidingWindow window = new SlidingWindow(WatermarkFrame.LINES);
    OverlapAdd mark = new OverlapAdd(WatermarkFrame.LINES);
    Audio marks = Audio.silence(audio.length());
    StereoSink sink = Streams.into(marks);
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    boolean inOrder = true;
    StereoSource source = Streams.source(audio);
    for (int frame = -1; window.advance(source); frame++) {
      if (window.isFull()) {
        int sequence = frame + choices.get() / 64;
        inOrder &= sequence == frame;
        Arrays.setAll(carrier.bits, slot -> choices.get() & 3);
        byte[] data = new byte[WatermarkFrame.capacity(carrier.bits)];
        choices.get(data);
        sent.write(data);
        carrier.analyse(window);
        carrier.write(sequence, data, mark);
      }
      sink.write(mark.left, mark.right, window.older());
      mark.advance();
    }
    try {
      byte[] read = new WatermarkReader(Streams.source(audio.plus(marks)), "fuzz").readAllBytes();
      if (!inOrder || !Arrays.equals(read, sent.toByteArray())) {
        throw new AssertionError("other bytes came back than were hidden");
      }
    } catch (PanlensException refused) {
      if (inOrder) {
        throw new AssertionError("a good mark was refused", refused);
      }
    }
  }
}
