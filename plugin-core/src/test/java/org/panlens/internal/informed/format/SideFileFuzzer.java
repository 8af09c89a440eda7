package org.panlens.internal.informed.format;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import org.panlens.PanlensException;
import org.panlens.internal.informed.InformedEstimator;
import org.panlens.internal.informed.Streams;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.unpack.Unpacker;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.side.SideFile;
import org.panlens.testing.Audio;

/**
 * A Jazzer target for the side file. Chance never passes a checksum, so each input is also read
 * with its checksums mended, and what parses is decoded by the plugin's and the command's decoders.
 */
public final class SideFileFuzzer {
  private static final int RATE = 8000;
  private static final FrameFormat FORMAT = FrameFormat.of(RATE, Latency.STUDIO);
  private static final InformedEstimator ESTIMATOR = new InformedEstimator(FORMAT);
  private static final Frame FRAME = new Frame(FORMAT);
  private static final Zone ZONE = Zone.of(0, Audio.settings("zone1.width=400"));
  private static final Audio MIX = Audio.diffuse(FORMAT.size(), 1);

  private SideFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    decode(input);
    decode(withChecksumsMended(input));
  }

  private static void decode(byte[] bytes) {
    try {
      SideFile file = SideFile.read(new ByteArrayInputStream(bytes), "fuzz");
      ESTIMATOR.use(file);
      Spectrum part = new Spectrum(FORMAT.bins());
      for (long position : new long[] {0, file.length() * RATE / file.sampleRate() - 100}) {
        FRAME.analyse(MIX.left, MIX.right, position);
        ESTIMATOR.listen(FRAME);
        ESTIMATOR.estimate(FRAME, ZONE, part);
        requireFinite(part.leftRe, part.rightIm, part.bins());
      }
      SideReader reader = new SideReader(new ByteArrayInputStream(bytes), "fuzz");
      List<StereoSink> sinks =
          Collections.nCopies(file.stems().size(), SideFileFuzzer::requireFinite);
      new Unpacker(reader).unpack(Streams.source(MIX), "noise", file.sampleRate(), sinks);
    } catch (PanlensException refused) {
      if (refused.getMessage().lines().count() != 1) {
        throw new AssertionError("a message of several lines", refused);
      }
    }
  }

  private static void requireFinite(float[] left, float[] right, int count) {
    for (int n = 0; n < count; n++) {
      if (!Float.isFinite(left[n] + right[n])) {
        throw new AssertionError("a sample is not finite");
      }
    }
  }

  private static byte[] withChecksumsMended(byte[] input) {
    ByteBuffer file = ByteBuffer.wrap(input.clone());
    file.position(Math.min(input.length, SideWriter.MAGIC.length + 1));
    for (int checksum = 0; file.remaining() >= SideWriter.CHUNK_OVERHEAD; ) {
      int length = file.getInt();
      if (length < 0 || length > file.remaining() - Integer.BYTES) {
        break;
      }
      byte[] payload = new byte[length];
      file.get(payload);
      checksum = SideWriter.checksum(checksum, payload);
      file.putInt(checksum);
    }
    return file.array();
  }
}
