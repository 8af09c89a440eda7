package org.panlens.internal.informed.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panlens.internal.stft.FrameFormat;

/** The header's bytes, big-endian. See docs/notes/formats.md. */
final class HeaderFormat {
  private static final long LONGEST_SONG = 1L << 38;

  private HeaderFormat() {}

  static byte[] write(SideHeader header) {
    ByteBuffer out = ByteBuffer.allocate(4096);
    out.put((byte) header.codec().ordinal()).putInt(header.sampleRate()).putLong(header.length());
    out.put((byte) header.levelStep()).put((byte) header.bands().count());
    for (int band = 0; band < header.bands().count(); band++) {
      out.putShort((short) header.bands().end(band));
    }
    out.put((byte) header.stems().size());
    for (StemModel stem : header.stems()) {
      byte[] name = stem.name().getBytes(StandardCharsets.UTF_8);
      out.put((byte) name.length).put(name).putFloat(stem.position());
      out.put((byte) stem.axes().size());
      stem.axes().forEach(axis -> out.putFloat(axis.left()).putFloat(axis.right()));
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /**
   * Parses a header whose checksum held.
   *
   * @throws IllegalArgumentException naming the field that is out of range
   * @throws BufferUnderflowException if a field is missing
   */
  static SideHeader read(ByteBuffer in) {
    SideCodec codec = SideCodec.values()[unsigned(in, 0, SideCodec.values().length - 1, "codec")];
    int rate = in.getInt();
    check(rate >= FrameFormat.LOWEST_RATE && rate <= FrameFormat.HIGHEST_RATE, "sample rate");
    long length = in.getLong();
    check(length > 0 && length <= LONGEST_SONG, "length");
    int levelStep = unsigned(in, 1, 12, "level step");
    BandLayout bands = readBands(in);
    // This bounds both a decoder's memory and its work for a second of sound.
    int hop = bands.lines();
    check(Integer.bitCount(hop) == 1 && hop >= rate / 70 && hop <= rate / 16, "hop");
    List<StemModel> stems = new ArrayList<>();
    int count = unsigned(in, SideHeader.FEWEST_STEMS, SideHeader.MOST_STEMS, "number of stems");
    while (stems.size() < count) {
      stems.add(readStem(in, codec.hasIndex() ? 1 : 2));
    }
    check(StemModel.repeated(stems.stream().map(StemModel::name).toList()).isEmpty(), "stem name");
    return new SideHeader(codec, rate, length, bands, levelStep, stems);
  }

  private static BandLayout readBands(ByteBuffer in) {
    int[] edges = new int[unsigned(in, 1, BandLayout.MOST, "number of bands") + 1];
    for (int edge = 1; edge < edges.length; edge++) {
      edges[edge] = Short.toUnsignedInt(in.getShort());
      check(edges[edge] > edges[edge - 1], "band edge");
    }
    return new BandLayout(edges);
  }

  private static StemModel readStem(ByteBuffer in, int mostAxes) {
    byte[] bytes = new byte[unsigned(in, 1, 255, "stem name")];
    in.get(bytes);
    String name = new String(bytes, StandardCharsets.UTF_8);
    check(StemModel.isValidName(name), "stem name");
    float position = in.getFloat();
    check(Math.abs(position) <= 100, "position");
    MixingAxis[] axes = new MixingAxis[unsigned(in, 1, mostAxes, "number of axes")];
    for (int n = 0; n < axes.length; n++) {
      axes[n] = new MixingAxis(in.getFloat(), in.getFloat());
      double length = Math.hypot(axes[n].left(), axes[n].right());
      check(length >= 0x1p-10 && length <= 2, "axis");
    }
    return new StemModel(name, position, List.of(axes));
  }

  private static int unsigned(ByteBuffer in, int least, int most, String field) {
    int value = Byte.toUnsignedInt(in.get());
    check(value >= least && value <= most, field);
    return value;
  }

  private static void check(boolean holds, String field) {
    if (!holds) {
      throw new IllegalArgumentException(field);
    }
  }
}
