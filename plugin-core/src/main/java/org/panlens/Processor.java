package org.panlens;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.focus.FocusEstimator;
import org.panlens.internal.informed.InformedEstimator;
import org.panlens.internal.remix.Mixer;
import org.panlens.internal.remix.Remixer;
import org.panlens.internal.simd.Vectorised;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stream.Acceleration;
import org.panlens.internal.stream.FrameStream;
import org.panlens.internal.stream.LateClasses;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;

/**
 * The effect: stereo in, stereo out, {@link #latency()} samples later.
 *
 * <pre>{@code
 * Processor processor = new Processor(48_000, Latency.STUDIO);
 * processor.set(Parameters.zone(0).position(), -60);
 * processor.set(Parameters.zone(0).gain(), 3);
 * processor.process(left, right, left, right, 0, left.length);
 * }</pre>
 *
 * <p>Once it is built, no method allocates, locks or does I/O. One thread at a time may use it. The
 * output does not depend on how the input is cut into blocks, so automate a parameter by ending a
 * block at the sample where it changes.
 *
 * <p>It gives the same samples faster if Java is started with {@code --add-modules
 * jdk.incubator.vector}.
 */
public final class Processor {
  private final FrameFormat format;
  private final Mixer controls = new Mixer();
  private final InformedEstimator informed;
  private final Remixer remixer;
  private final FrameStream stream;

  /**
   * Builds a processor with the default settings, under which it only delays.
   *
   * @throws PanlensException unless the rate is from 8 to 384 kHz
   */
  public Processor(double sampleRate, Latency latency) {
    this(FrameFormat.of(sampleRate, latency));
    remixer.buildAll();
    LateClasses.load();
    if (Vectorised.isAskedFor()) {
      Arrays.stream(Acceleration.values()).forEach(Acceleration::begin);
    }
  }

  /** Builds a processor with these settings, their latency included. */
  public Processor(double sampleRate, Settings settings) {
    this(sampleRate, settings.latency());
    adopt(settings);
  }

  private Processor(FrameFormat format) {
    this.format = format;
    Frame frame = new Frame(format);
    informed = new InformedEstimator(format);
    remixer = new Remixer(frame, () -> new FocusEstimator(format), informed);
    stream = new FrameStream(frame, remixer);
    controls.set(Parameters.LATENCY, format.latency().ordinal());
  }

  /**
   * Builds a processor that is ready sooner and takes less memory, but is unfit for real time: it
   * allocates what a method needs when that is first used.
   */
  public static Processor forFile(double sampleRate, Settings settings) {
    Processor processor = new Processor(FrameFormat.of(sampleRate, settings.latency()));
    processor.adopt(settings);
    return processor;
  }

  private void adopt(Settings settings) {
    set(settings);
    if (usesVoiceCue()) {
      Acceleration.VOICE_CUE.begin();
    }
    if (settings.method() == Method.FOCUS) {
      Acceleration.FOCUS.begin();
    }
  }

  /** The delay in samples. */
  public int latency() {
    return format.synthesisSize();
  }

  /** For how many samples, the latency included, there can be output after the input has ended. */
  public int tail() {
    return format.size() + latency();
  }

  /**
   * Changes a parameter from the next input sample on, smoothly. Before the first sample, or the
   * first after {@link #reset()}, it changes at once. A value out of range is held to the range.
   * {@link Parameters#LATENCY} is ignored: that takes a new processor.
   */
  public void set(Parameter parameter, double value) {
    if (parameter.automatable()) {
      controls.set(parameter, value);
    }
  }

  /** Sets every parameter. */
  public void set(Settings settings) {
    for (int index = 0; index < Parameters.ALL.size(); index++) {
      Parameter parameter = Parameters.ALL.get(index);
      set(parameter, settings.get(parameter));
    }
  }

  /** The value last set. */
  public double get(Parameter parameter) {
    return controls.get(parameter);
  }

  /** Whether a zone that is on takes only the voice, or all but the voice. */
  public boolean usesVoiceCue() {
    return controls.usesVoiceCue();
  }

  /** Plays one zone (from 0) alone, whatever is soloed or muted, until this is called with -1. */
  public void audition(int zone) {
    controls.audition(zone);
  }

  /**
   * Makes every change act on audio that came in half the {@link #latency()} before it, which is as
   * far back as one can reach. This is for a host that sends automation late: with the samples that
   * leave the plugin, not those that enter. Call it before the first sample or after a reset.
   */
  public void hurry(boolean hurry) {
    stream.hurry(hurry);
  }

  /**
   * Has {@link #process} and {@link #peek} also write each part's share of the output, at the same
   * offsets, until this is called with null. A part is silent unless its parameter in {@link
   * Parameters#OUTPUTS} is on. The shares are from before Output Gain and Bypass, and the output
   * still holds them.
   *
   * @param parts by part in the order of those parameters, then left and right
   */
  public void writePartsTo(float @Nullable [][][] parts) {
    stream.writePartsTo(parts);
  }

  /** Gives the Informed method its side file, or takes it away. Without one the sound passes. */
  public void useSide(@Nullable SideFile file) {
    informed.use(file);
  }

  /** How the side file fitted the last frame that the Informed method heard. */
  public SideStatus sideStatus() {
    return informed.status();
  }

  /**
   * Says where the next input sample lies in the song, in samples, for the Informed method. The
   * position starts at 0 and advances by itself.
   */
  public void locate(long songSample) {
    stream.locate(songSample);
  }

  /** Has the next block take from these notes what a {@link Scout} has worked out of it. */
  public void follow(Scout.Notes notes) {
    remixer.follow(notes.tape);
  }

  /** From now on it only takes notes, and its output is of no use. */
  void scoutInto(Scout.Notes notes) {
    remixer.scoutInto(notes.tape);
  }

  /** Forgets all audio and goes back to the song's start. The parameters stay. */
  public void reset() {
    stream.reset();
  }

  /**
   * Processes {@code count} samples from {@code offset} of each array. The outputs may be the
   * inputs. A sample that is NaN or infinite counts as silence.
   */
  public void process(
      float[] inLeft, float[] inRight, float[] outLeft, float[] outRight, int offset, int count) {
    int shortest =
        Math.min(
            Math.min(inLeft.length, inRight.length), Math.min(outLeft.length, outRight.length));
    Objects.checkFromIndexSize(offset, count, shortest);
    stream.process(controls, inLeft, inRight, outLeft, outRight, offset, count);
    remixer.follow(null);
  }

  /**
   * Copies the start of what {@link #process} will put out next, as far as no input or parameter
   * can change it any more: to the end of the current hop. Nothing is consumed.
   *
   * @return how many samples were written from {@code offset}; at most {@code most}
   */
  public int peek(float[] outLeft, float[] outRight, int offset, int most) {
    Objects.checkFromIndexSize(offset, most, Math.min(outLeft.length, outRight.length));
    return stream.peek(outLeft, outRight, offset, most);
  }
}
