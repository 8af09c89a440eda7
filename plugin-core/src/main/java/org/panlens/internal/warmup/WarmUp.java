package org.panlens.internal.warmup;

import java.util.List;
import java.util.Random;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.internal.informed.InformedEstimator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.StemParameters;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;
import org.panlens.side.SideFile;

/**
 * Runs noise through the audio path, so that the JVM reads its classes from disk and compiles its
 * loops now, and not on the audio thread. It allocates, and is not for that thread itself.
 *
 * <p>Its length is counted in frames, not by the clock. On a busy machine it then takes longer, as
 * the compiler does.
 */
public final class WarmUp {
  /** After so many calls, the engine's JVM optimises a method that loops over the bins. */
  private static final int FRAMES_TO_COMPILE = 100;

  private static final int FRAMES_PER_VARIATION = 2;
  private static final int FRAMES_BETWEEN_JUMPS = 25;

  private static boolean classesLoaded;
  private static boolean focusClassesLoaded;
  private static boolean stemClassesLoaded;

  private final FrameFormat format;
  private final Processor processor;
  private final float[][] noise;
  private final float[][] out;

  private WarmUp(double rate, Settings settings) {
    format = FrameFormat.of(rate, settings.latency());
    processor = Processor.onDemand(rate, settings);
    noise = noise(format.size());
    out = new float[2][format.size()];
  }

  /** Loads every class that processing can need without a network. Only the first call works. */
  public static synchronized void loadClasses(Latency latency) {
    if (!classesLoaded) {
      classesLoaded = true;
      WarmUp warmUp = smallest(latency);
      for (Method method : List.of(Method.SIGMOID, Method.ADRESS, Method.INFORMED)) {
        warmUp.useEveryControl(method, false);
      }
      warmUp.processor.set(Parameters.ALIGN_DELAY, 0.3);
      warmUp.processor.set(Parameters.ALIGN_KEEP, 1);
      warmUp.play(warmUp.noise, FRAMES_PER_VARIATION);
    }
  }

  /** The same for the classes of both networks, which it loads. */
  public static void loadNetworkClasses(Latency latency) {
    loadNetworkClasses(latency, true, true);
  }

  /** The same for the networks that are named. */
  public static synchronized void loadNetworkClasses(
      Latency latency, boolean focus, boolean stems) {
    if (focus && !focusClassesLoaded) {
      focusClassesLoaded = true;
      smallest(latency).useEveryControl(Method.FOCUS, false);
    }
    if (stems && !stemClassesLoaded) {
      stemClassesLoaded = true;
      smallest(latency).useEveryControl(Method.SIGMOID, true);
    }
  }

  /** Has the code that these settings run compiled. */
  public static void compile(double rate, Settings settings) {
    WarmUp warmUp = new WarmUp(rate, settings);
    // Code that was optimised before it ever met silence or a reset is thrown away at them.
    warmUp.play(warmUp.noise, FRAMES_PER_VARIATION);
    warmUp.play(new float[2][warmUp.format.size()], warmUp.processor.tail() / warmUp.format.hop());
    warmUp.processor.reset();
    warmUp.play(warmUp.noise, FRAMES_TO_COMPILE);
  }

  /**
   * Has a side file's decoder loaded and compiled. This goes around the processor, which would
   * decode nothing for noise, as that is not the file's song.
   */
  public static void compile(FrameFormat format, SideFile file) {
    InformedEstimator estimator = new InformedEstimator(format);
    estimator.use(file);
    Frame frame = new Frame(format);
    Zone zone = Zone.of(0, Settings.DEFAULTS.with(Parameters.zone(0).width(), 400));
    Spectrum part = new Spectrum(format.bins());
    float[][] noise = noise(format.size());
    double length = file.length() * format.sampleRate() / file.sampleRate();
    for (int frames = 0; frames < FRAMES_TO_COMPILE; frames += FRAMES_BETWEEN_JUMPS) {
      long position = (long) (length * frames / FRAMES_TO_COMPILE);
      for (int count = 1; count <= FRAMES_BETWEEN_JUMPS; count++, position += format.hop()) {
        int unbroken = Math.min(format.size(), count * format.hop() - 1);
        frame.analyse(noise[0], noise[1], position, unbroken);
        estimator.listen(frame);
        estimator.estimate(frame, zone, part);
      }
      estimator.contest(zone, part, zone, new float[format.bins()]);
    }
  }

  private static WarmUp smallest(Latency latency) {
    return new WarmUp(
        FrameFormat.LOWEST_RATE, Settings.DEFAULTS.with(Parameters.LATENCY, latency.ordinal()));
  }

  /** Once in use and once idle, so that the compiler has seen both ways of each branch. */
  private void useEveryControl(Method method, boolean stems) {
    processor.set(Parameters.METHOD, method.ordinal());
    processor.writePartsTo(new float[Parameters.OUTPUTS.size()][2][format.size()]);
    for (boolean used : new boolean[] {true, false}) {
      vary(used);
      if (stems) {
        varyStems(used);
      }
      play(noise, FRAMES_PER_VARIATION + format.synthesisSize() / 2 / format.hop());
    }
    processor.reset();
  }

  private void vary(boolean used) {
    int on = used ? 1 : 0;
    processor.set(Parameters.OUTPUT_GAIN, -on);
    processor.set(Parameters.REST_GAIN, -on);
    processor.set(Parameters.REST_OUTPUT, on);
    processor.set(Parameters.zone(1).on(), on);
    processor.set(Parameters.zone(1).gain(), 3);

    ZoneParameters zone = Parameters.zone(0);
    processor.set(zone.gain(), -6);
    processor.set(zone.move(), 30 * on);
    processor.set(zone.spread(), used ? 50 : zone.spread().defaultValue());
    processor.set(zone.tame(), 6 * on);
    processor.set(zone.low(), used ? 100 : 0);
    processor.set(zone.high(), used ? 3000 : zone.high().max());
    processor.set(zone.phase().high(), used ? 90 : zone.phase().high().max());
    processor.set(zone.level().low(), used ? -60 : zone.level().low().min());
    processor.set(zone.variance().low(), used ? -60 : zone.variance().low().min());
    processor.set(zone.output(), on);
    processor.set(zone.solo(), 1 - on);
  }

  private void varyStems(boolean used) {
    processor.set(Parameters.zone(0).voice(), (used ? Voice.WITHOUT : Voice.ONLY).ordinal());
    for (StemParameters stem : Parameters.STEMS) {
      processor.set(stem.gain(), used ? -3 : 0);
    }
    processor.set(Parameters.STEMS.get(1).mute(), used ? 1 : 0);
  }

  private void play(float[][] input, int frames) {
    int hop = format.hop();
    try {
      for (int frame = 0; frame < frames; frame++) {
        processor.process(input[0], input[1], out[0], out[1], frame * hop % input[0].length, hop);
        processor.peek(out[0], out[1], 0, hop);
      }
    } catch (PanlensException e) {
      // A network that cannot load needs no warm-up. Whoever loads it for use learns why.
    }
  }

  private static float[][] noise(int length) {
    Random random = new Random(1);
    float[][] noise = new float[2][length];
    for (float[] channel : noise) {
      for (int n = 0; n < length; n++) {
        channel[n] = random.nextFloat() - 0.5f;
      }
    }
    return noise;
  }
}
