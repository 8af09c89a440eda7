package org.panlens.bench.informed;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.mark.MaskingThreshold;
import org.panlens.internal.informed.pack.PackResult;
import org.panlens.internal.informed.signal.Mdct;

/** Parvaix and Girin's experiment through the hidden channel, and how audible the mark is. */
final class EmbeddedTable {
  private static final double[] POSITIONS = {-52, -18, 18, 52};

  private static final double PEAK = 0.9;
  private static final int LINES = 1024;

  private EmbeddedTable() {}

  static void print(List<Song> all, Scratch scratch) throws IOException {
    List<Song> songs =
        all.stream().filter(song -> song.stems().size() == POSITIONS.length).toList();
    Rows quality =
        new Rows("Mono stems, image SDR", "blind", "index", "hybrid", "waveform", "stereo stems");
    for (Song stereo : songs) {
      Song song = stereo.panned(POSITIONS).peakingAt(PEAK);
      quality.add(
          song.name(),
          song.meanSdr(ShortestPath.separate(song.mix(), POSITIONS)),
          sdr(song, SideCodec.INDEX, scratch),
          sdr(song, SideCodec.HYBRID, scratch),
          sdr(song, SideCodec.WAVEFORM, scratch),
          sdr(stereo, SideCodec.WAVEFORM, scratch));
    }
    quality.addMeans();
    Rows marks =
        new Rows(
            "The hybrid's mark", "kbit/s", "capacity", "under mix", "under mask", "% over mask");
    for (Song stereo : songs) {
      Song song = stereo.panned(POSITIONS).peakingAt(PEAK);
      PackedSong packet = PackedSong.embedded(song, SideCodec.HYBRID, scratch);
      PackResult packed = packet.packed();
      double[] ratios =
          noiseToMask(song.mix(), packet.mix().plus(song.mix(), -1), song.sampleRate());
      marks.add(
          song.name(),
          packed.kilobitsPerSecond(),
          packed.kilobitsPerSecond() * packed.capacity() / packed.bytes(),
          song.mix().sdrOf(packet.mix()),
          -10 * Math.log10(Arrays.stream(ratios).average().orElseThrow()),
          100.0 * Arrays.stream(ratios).filter(ratio -> ratio > 1).count() / ratios.length);
    }
    marks.addMeans();
  }

  private static double sdr(Song song, SideCodec codec, Scratch scratch) throws IOException {
    PackedSong packet = PackedSong.embedded(song, codec, scratch);
    return song.meanSdr(packet.unpack(packet.mix()));
  }

  /** For each critical band of each frame and channel, in frames midway between the mark's own. */
  private static double[] noiseToMask(Clip mix, Clip mark, int sampleRate) {
    MaskingThreshold masking = new MaskingThreshold(sampleRate, LINES);
    Mdct mdct = new Mdct(LINES);
    float[] lines = new float[LINES];
    double[] thresholds = new double[masking.bands()];
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int start = LINES / 2; start + 2 * LINES <= mix.length(); start += LINES) {
      Clip music = mix.slice(start, 2 * LINES);
      Clip noise = mark.slice(start, 2 * LINES);
      for (boolean left : List.of(true, false)) {
        mdct.forward(left ? music.left : music.right, lines);
        masking.thresholds(lines, thresholds);
        mdct.forward(left ? noise.left : noise.right, lines);
        for (int band = 0; band < thresholds.length; band++) {
          IntStream inBand = IntStream.range(masking.edge(band), masking.edge(band + 1));
          ratios.add(
              inBand.mapToDouble(n -> lines[n] * lines[n]).average().orElseThrow()
                  / thresholds[band]);
        }
      }
    }
    return ratios.build().toArray();
  }
}
