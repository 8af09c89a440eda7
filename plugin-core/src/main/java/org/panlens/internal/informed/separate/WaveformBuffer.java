package org.panlens.internal.informed.separate;

import java.util.Arrays;
import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.signal.SincInterpolator;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Stft;

/**
 * The coded waveforms under the mix's window, at the mix's rate. They are appended as the mix was,
 * so a window that spans a loop's end holds both sides of it, like the mix's.
 */
final class WaveformBuffer {
  /** By signal and bin. */
  final float[][] re;

  final float[][] im;

  /** Their sum: the part of the mix that they account for. */
  final Spectrum mix;

  private final SeekingDecoder decoder;
  private final Stft stft;
  private final double sampleRate;
  private final int size;
  private final float[][] windows;
  private final float[] points = new float[SeekingDecoder.GRID + 4 * SincInterpolator.REACH];

  WaveformBuffer(SeekingDecoder decoder, MixFraming framing) {
    this.decoder = decoder;
    stft = framing.stft();
    sampleRate = framing.sampleRate();
    size = framing.size();
    windows = new float[SideHeader.MOST_SIGNALS][size];
    re = new float[SideHeader.MOST_SIGNALS][framing.bins()];
    im = new float[SideHeader.MOST_SIGNALS][framing.bins()];
    mix = new Spectrum(framing.bins());
  }

  void clear() {
    for (float[] window : windows) {
      Arrays.fill(window, 0);
    }
  }

  /** Appends at most a window of samples, from a place in the song. */
  void append(BlockSource file, long position, int count) {
    SideHeader header = file.header();
    for (int signal = 0; signal < header.signals(); signal++) {
      System.arraycopy(windows[signal], count, windows[signal], 0, size - count);
    }
    double pointsPerFileSample = (double) SeekingDecoder.GRID / header.hop();
    double stride = pointsPerFileSample * header.sampleRate() / sampleRate;
    int longestRun = (int) (SeekingDecoder.GRID / stride);
    for (int done = 0; done < count; done += longestRun) {
      int run = Math.min(longestRun, count - done);
      // Samples and points both lie in the middle of their intervals.
      double place = (position + done) * stride + (pointsPerFileSample - 1) / 2;
      if (stride == 1 && pointsPerFileSample == 1) {
        copy(file, position + done, run, size - count + done);
      } else {
        resample(file, place, stride, run, size - count + done);
      }
    }
  }

  void transform(SideHeader header) {
    mix.clear();
    for (int signal = 0; signal < header.signals(); signal++) {
      stft.analyse(windows[signal], re[signal], im[signal]);
      addTo(mix, header, signal, 1);
    }
  }

  void addTo(Spectrum image, SideHeader header, int signal, float gain) {
    header.axis(signal).spread(re[signal], gain, image.leftRe, image.rightRe);
    header.axis(signal).spread(im[signal], gain, image.leftIm, image.rightIm);
  }

  private void copy(BlockSource file, long first, int count, int offset) {
    decoder.requirePoints(file, first, first + count - 1);
    for (int signal = 0; signal < file.header().signals(); signal++) {
      decoder.copyPoints(signal, first, count, windows[signal], offset);
    }
  }

  private void resample(BlockSource file, double place, double stride, int count, int offset) {
    long first = (long) Math.floor(place) - SincInterpolator.REACH;
    int span = (int) (count * stride) + 2 * SincInterpolator.REACH + 2;
    decoder.requirePoints(file, first, first + span - 1);
    for (int signal = 0; signal < file.header().signals(); signal++) {
      decoder.copyPoints(signal, first, span, points, 0);
      for (int n = 0; n < count; n++) {
        windows[signal][offset + n] =
            SincInterpolator.at(points, place - (double) first + n * stride);
      }
    }
  }
}
