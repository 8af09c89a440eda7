package org.panlens.internal.focus;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panlens.param.Latency;

/**
 * A trained network.
 *
 * <p>The file is big-endian: "PLFW", a 32-bit version, the number of layers, and for each layer its
 * numbers of inputs and outputs, then for each output its 32-bit float weights and its bias. The
 * version changes whenever the inputs or outputs change their meaning.
 *
 * @param layers for each layer and each of its outputs, the weights followed by the bias
 */
public record Weights(List<float[][]> layers) {
  private static final int MAGIC = 0x504c4657;
  private static final int VERSION = 1;
  private static final int MOST_UNITS = 1024;

  public Weights {
    layers = List.copyOf(layers);
    int inputs = Features.ROWS + Features.SCALARS;
    for (float[][] layer : layers) {
      if (inputs % Network.GROUP != 0 || layer[0].length != inputs + 1) {
        throw new IllegalArgumentException("the layers of the Focus weights do not fit together");
      }
      inputs = layer.length;
    }
    if (inputs != BandFilter.OUTPUTS) {
      throw new IllegalArgumentException("the Focus weights have " + inputs + " outputs");
    }
  }

  /** The name of the resource, in this package, that serves a latency. */
  public static String fileName(Latency latency) {
    return latency.name().toLowerCase(Locale.ROOT) + ".weights";
  }

  /** The weights that ship with the plugin. */
  public static Weights bundled(Latency latency) {
    try (InputStream in = Weights.class.getResourceAsStream(fileName(latency))) {
      if (in == null) {
        throw new IOException(fileName(latency) + " is missing from the class path");
      }
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Weights read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    if (in.readInt() != MAGIC) {
      throw new IOException("these are not Focus weights");
    }
    int version = in.readInt();
    if (version != VERSION) {
      throw new IOException("the Focus weights have version " + version + ", not " + VERSION);
    }
    List<float[][]> layers = new ArrayList<>();
    for (int left = size(in); left > 0; left--) {
      int inputs = size(in);
      float[][] layer = new float[size(in)][inputs + 1];
      for (float[] unit : layer) {
        for (int i = 0; i < unit.length; i++) {
          unit[i] = in.readFloat();
        }
      }
      layers.add(layer);
    }
    return new Weights(layers);
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeInt(layers.size());
    for (float[][] layer : layers) {
      out.writeInt(layer[0].length - 1);
      out.writeInt(layer.length);
      for (float[] unit : layer) {
        for (float weight : unit) {
          out.writeFloat(weight);
        }
      }
    }
    out.flush();
  }

  private static int size(DataInputStream in) throws IOException {
    int size = in.readInt();
    if (size < 1 || size > MOST_UNITS) {
      throw new IOException("the Focus weights are damaged");
    }
    return size;
  }
}
