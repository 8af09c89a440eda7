package org.panlens.internal.informed;

import java.util.Random;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideFile;

/**
 * Plays parts of a side file to nobody, so that its decoder is loaded and compiled before the audio
 * thread needs it. It allocates: run it on the thread that read the file.
 */
public final class Rehearsal {
  private static final long NANOSECONDS = 250_000_000;
  private static final int FRAMES_BETWEEN_JUMPS = 24;

  private Rehearsal() {}

  public static void run(FrameFormat format, SideFile file) {
    InformedEstimator estimator = new InformedEstimator(format);
    estimator.use(file);
    Frame frame = new Frame(format);
    Zone zone = Zone.of(0, Settings.DEFAULTS.with(Parameters.zone(0).width(), 400));
    Spectrum part = new Spectrum(format.bins());
    float[] claim = new float[format.bins()];
    Random random = new Random(1);
    float[] noise = new float[format.size()];
    for (int n = 0; n < noise.length; n++) {
      noise[n] = random.nextFloat() - 0.5f;
    }
    double length = file.length() * format.sampleRate() / file.sampleRate();
    long end = System.nanoTime() + NANOSECONDS;
    do {
      long position = (long) (random.nextDouble() * length);
      for (int count = 1; count <= FRAMES_BETWEEN_JUMPS; count++, position += format.hop()) {
        frame.analyse(noise, noise, position, Math.min(format.size(), count * format.hop() - 1));
        estimator.listen(frame);
        estimator.estimate(frame, zone, part);
      }
      estimator.contest(zone, part, zone, claim);
    } while (System.nanoTime() - end < 0);
  }
}
