package org.panlens.training;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.panlens.internal.focus.FocusBands;
import org.panlens.internal.focus.FocusFeatures;
import org.panlens.internal.focus.MixStatistics;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/**
 * Plays mixes through Focus's feature code for {@code training/focus/feature_client.py}. All
 * numbers are big-endian, of 32 bits.
 *
 * <ol>
 *   <li>It writes, for each latency, the number of band edges and then each edge's bin.
 *   <li>It reads a latency's index, and three lists of floats, each after its length: left, right,
 *       and queries in the order of time. A query is a frame, a position, a width and a band.
 *   <li>It writes, for each query, the network's inputs and the cancellers, and goes back to 2.
 * </ol>
 */
public final class FeatureServer {
  private static final int RATE = 44_100;
  private static final int QUERY = 4;

  private final Frame frame;
  private final MixStatistics statistics;
  private final FocusFeatures features;
  private final float[] window;
  private final float[] otherWindow;

  private FeatureServer(Latency latency) {
    FrameFormat format = FrameFormat.of(RATE, latency);
    frame = new Frame(format);
    statistics = new MixStatistics(format);
    features = new FocusFeatures(statistics);
    window = new float[format.size()];
    otherWindow = new float[format.size()];
  }

  public static void main(String[] args) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out, 1 << 16));
    FeatureServer[] servers =
        Arrays.stream(Latency.values()).map(FeatureServer::new).toArray(FeatureServer[]::new);
    for (FeatureServer server : servers) {
      server.writeEdges(out);
    }
    out.flush();
    byte[] word = in.readNBytes(Integer.BYTES);
    while (word.length > 0) {
      FeatureServer server = servers[ByteBuffer.wrap(word).getInt()];
      out.write(server.answer(readList(in), readList(in), readList(in)));
      out.flush();
      word = in.readNBytes(Integer.BYTES);
    }
  }

  private void writeEdges(DataOutputStream out) throws IOException {
    FocusBands bands = new FocusBands(frame.format());
    out.writeInt(bands.count() + 1);
    for (int edge = 0; edge <= bands.count(); edge++) {
      out.writeInt(bands.start(edge));
    }
  }

  private byte[] answer(float[] left, float[] right, float[] queries) {
    int values = FocusFeatures.ROWS + FocusFeatures.SCALARS + FocusFeatures.CANCELLERS;
    ByteBuffer answers = ByteBuffer.allocate(queries.length / QUERY * values * Float.BYTES);
    statistics.reset();
    for (int at = 0, heard = 0; at < queries.length; at += QUERY) {
      for (; heard <= queries[at]; heard++) {
        int end = (heard + 1) * frame.format().hop();
        frame.analyse(cut(left, end, window), cut(right, end, otherWindow), 0);
        statistics.listen(frame.mix());
      }
      if (at == 0 || !Arrays.equals(queries, at - QUERY, at - 1, queries, at, at + 3)) {
        features.describe(frame.mix(), queries[at + 1], queries[at + 2]);
      }
      put((int) queries[at + 3], answers);
    }
    return answers.array();
  }

  private void put(int band, ByteBuffer answers) {
    for (float[] row : features.rows) {
      answers.putFloat(row[band]);
    }
    for (float scalar : features.scalars) {
      answers.putFloat(scalar);
    }
    for (float[] row : features.cancellers) {
      answers.putFloat(row[band]);
    }
  }

  private static float[] cut(float[] audio, int end, float[] out) {
    int count = Math.min(end, out.length);
    Arrays.fill(out, 0, out.length - count, 0);
    System.arraycopy(audio, end - count, out, out.length - count, count);
    return out;
  }

  private static float[] readList(DataInputStream in) throws IOException {
    float[] list = new float[in.readInt()];
    byte[] bytes = new byte[list.length * Float.BYTES];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asFloatBuffer().get(list);
    return list;
  }
}
