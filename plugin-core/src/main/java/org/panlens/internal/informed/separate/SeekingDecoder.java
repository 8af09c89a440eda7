package org.panlens.internal.informed.separate;

import java.util.Arrays;
import org.panlens.internal.informed.entropy.ArithmeticDecoder;
import org.panlens.internal.informed.entropy.LevelSyntax;
import org.panlens.internal.informed.entropy.WaveformSyntax;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.internal.stft.OverlapAdd;

/**
 * Decodes a side file around a moving place in the song. It keeps the last few frames, so playing
 * on costs one frame at a time, and a jump at most one block more. It allocates nothing once built.
 *
 * <p>An MDCT's basis functions are the same curves however finely they are sampled. So waveforms
 * are always synthesised at {@link #GRID} points a hop, and one transform serves files of every
 * rate.
 */
final class SeekingDecoder {
  static final int GRID = 2048;

  private static final int KEPT = 8;

  private final ArithmeticDecoder decoder = new ArithmeticDecoder();
  private final LevelSyntax levelSyntax = new LevelSyntax();
  private final WaveformSyntax waveformSyntax = new WaveformSyntax();
  private final Mdct mdct = new Mdct(GRID);
  private final int[][][] levels = new int[KEPT][SideHeader.MOST_SIGNALS][BandLayout.MOST];
  private final int[][] silence = new int[SideHeader.MOST_SIGNALS][BandLayout.MOST];
  private final float[][] waveforms = new float[SideHeader.MOST_SIGNALS][KEPT * GRID];
  private final float[][] overlaps = new float[SideHeader.MOST_SIGNALS][2 * GRID];
  private final int[] quantised = new int[WaveformSyntax.MOST_LINES];
  private final float[] lines = new float[GRID];
  private double bandwidth = 1;
  private long oldest = Long.MAX_VALUE;
  private long next;

  /** Starts on another file, of whose lines only this share lies under the mix's Nyquist. */
  void restart(double bandwidth) {
    this.bandwidth = bandwidth;
    oldest = Long.MAX_VALUE;
  }

  /**
   * A frame's levels by signal and band; just outside the song the nearest frame's, then silence.
   */
  int[][] levels(BlockSource file, long frame) {
    long held = Math.max(0, Math.min(file.header().frames() - 1, frame));
    if (Math.abs(frame - held) > KEPT / 2) {
      return silence;
    }
    require(file, held, held);
    return levels[Math.floorMod(held, KEPT)];
  }

  /** Makes the waveforms between two points of the grid, at most four hops apart, readable. */
  void requirePoints(BlockSource file, long first, long last) {
    require(file, Math.floorDiv(first, GRID), Math.floorDiv(last, GRID) + 1);
  }

  void copyPoints(int signal, long first, int count, float[] out, int offset) {
    int start = Math.floorMod(first, KEPT * GRID);
    int head = Math.min(count, KEPT * GRID - start);
    System.arraycopy(waveforms[signal], start, out, offset, head);
    System.arraycopy(waveforms[signal], 0, out, offset + head, count - head);
  }

  private void require(BlockSource file, long first, long last) {
    long blockStart = first - Math.floorMod(first, SideHeader.FRAMES_PER_BLOCK);
    if (first < Math.max(oldest, next - KEPT) || blockStart > next) {
      next = blockStart;
      oldest = first;
    }
    for (; next <= last; next++) {
      decode(file);
    }
  }

  private void decode(BlockSource file) {
    SideHeader header = file.header();
    boolean inSong = next >= 0 && next < header.frames();
    boolean hasWaveforms = header.codec() == SideCodec.WAVEFORM;
    if (inSong && next % SideHeader.FRAMES_PER_BLOCK == 0) {
      decoder.open(file.block(next / SideHeader.FRAMES_PER_BLOCK));
      levelSyntax.startBlock();
      if (hasWaveforms) {
        waveformSyntax.startBlock(decoder, header, null);
      }
    }
    for (int signal = 0; hasWaveforms && signal < header.signals(); signal++) {
      boolean sounds = inSong && waveformSyntax.code(decoder, header, signal, quantised);
      if (next >= oldest) {
        synthesise(header, signal, sounds);
      }
    }
    if (inSong) {
      levelSyntax.code(decoder, header, levels[Math.floorMod(next, KEPT)], null);
    }
  }

  /** Completes the hop that ends at this frame's centre. */
  private void synthesise(SideHeader header, int signal, boolean sounds) {
    float[] overlap = overlaps[signal];
    OverlapAdd.advance(overlap, overlap.length / 2);
    if (sounds) {
      int count = (int) Math.min(WaveformSyntax.lines(header), bandwidth * header.hop());
      float gain = (float) Math.sqrt((double) GRID / header.hop());
      waveformSyntax.restore(signal, quantised, count, gain, lines);
      Arrays.fill(lines, count, GRID, 0);
      mdct.inverse(lines, overlap);
    }
    System.arraycopy(overlap, 0, waveforms[signal], Math.floorMod(next - 1, KEPT) * GRID, GRID);
  }
}
