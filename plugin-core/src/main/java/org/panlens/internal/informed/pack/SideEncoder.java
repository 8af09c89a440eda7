package org.panlens.internal.informed.pack;

import java.io.IOException;
import java.io.OutputStream;
import org.panlens.PanlensException;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.SideWriter;
import org.panlens.internal.informed.signal.StereoSink;

/** The second pass: the stems' signals go through a codec, a block at a time. */
final class SideEncoder {
  /** How many blocks' worth of unspent bytes a later block may use. */
  private static final int RESERVOIR = 3;

  private final SideHeader header;
  private final double weight;
  private final BlockEncoder encoder;
  private final float[][] signals;
  private final float[] fresh;

  SideEncoder(SideHeader header, MeasuredMix measured) {
    weight = measured.weight();
    this.header = header;
    encoder =
        switch (header.codec()) {
          case WAVEFORM -> new WaveformEncoder(header, measured.powers());
          case PCMV -> new SpectraEncoder(header);
          case INDEX, HYBRID -> new IndexEncoder(header);
        };
    signals = new float[header.signals()][2 * header.hop()];
    fresh = new float[header.hop()];
  }

  /**
   * Writes the side file, and hands the mix to the sink.
   *
   * @param budget bytes for the whole file, spent evenly over the song's sound
   * @return the file's size, which is over the budget if even the spectra do not fit
   */
  long encode(StemMixdown mixdown, StereoSink mix, OutputStream out, long budget)
      throws IOException {
    SideWriter writer = new SideWriter(out, header);
    double allowed = (double) writer.size();
    // The last frames hold little of the song, and still need their spectra.
    long closing = (long) header.signals() * header.bands().count();
    double perSample = (budget - closing - allowed) / weight;
    double reservoir = RESERVOIR * perSample * SideHeader.FRAMES_PER_BLOCK * header.hop();
    float[] left = new float[header.hop()];
    float[] right = new float[header.hop()];
    long length = 0;
    for (long block = 0; block < header.blocks(); block++) {
      int frames = header.framesIn(block);
      for (int frame = 0; frame < frames; frame++) {
        int read = mixdown.read(left, right, header.hop());
        mix.write(left, right, read);
        length += read;
        allowed += perSample * MeasuredMix.weight(left, right, read);
        slide(mixdown);
        encoder.take(frame, signals);
      }
      double credit = Math.min(allowed - (double) writer.size(), reservoir);
      writer.write(encoder.encode(frames, (long) credit - SideWriter.CHUNK_OVERHEAD));
    }
    if (length != header.length()) {
      throw new PanlensException("a stem changed while it was being packed");
    }
    return writer.size();
  }

  private void slide(StemMixdown mixdown) {
    for (int signal = 0; signal < signals.length; signal++) {
      int stem = header.owner(signal);
      header.axis(signal).project(mixdown.left(stem), mixdown.right(stem), fresh);
      System.arraycopy(signals[signal], fresh.length, signals[signal], 0, fresh.length);
      System.arraycopy(fresh, 0, signals[signal], fresh.length, fresh.length);
    }
  }
}
