package org.panlens;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.control.Controls;
import org.panlens.internal.informed.InformedEstimator;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stream.FrameStream;
import org.panlens.internal.stream.Networks;
import org.panlens.internal.stream.Pipeline;
import org.panlens.internal.warmup.WarmUp;
import org.panlens.param.Latency;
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
 * <p>Focus and the stems need neural networks. Where those cannot be loaded, {@link
 * #networkProblem()} says why: Focus then passes the sound, the stems' faders do nothing, a zone
 * that chooses stems counts as off, and all else works.
 */
public final class Processor {
  private final FrameFormat format;
  private final Controls controls = new Controls();
  private final InformedEstimator informed;
  private final Networks networks;
  private final Pipeline pipeline;
  private final FrameStream stream;
  private final boolean loadsOnDemand;
  private volatile @Nullable String networkProblem;

  /**
   * Builds a processor with the default settings, under which it only delays.
   *
   * @throws PanlensException unless the rate is from 8 to 384 kHz
   */
  public Processor(double sampleRate, Latency latency) {
    this(FrameFormat.of(sampleRate, latency), false);
    loadNetworks();
  }

  /** Builds a processor with these settings, their latency included. */
  public Processor(double sampleRate, Settings settings) {
    this(sampleRate, settings.latency());
    set(settings);
  }

  private Processor(FrameFormat format, boolean loadsOnDemand) {
    this.format = format;
    this.loadsOnDemand = loadsOnDemand;
    Frame frame = new Frame(format);
    informed = new InformedEstimator(format);
    networks = new Networks(frame);
    pipeline = new Pipeline(frame, networks, informed);
    stream = new FrameStream(frame, pipeline);
    controls.set(Parameters.LATENCY, format.latency().ordinal());
    if (!loadsOnDemand) {
      WarmUp.loadClasses(format.latency());
    }
  }

  /**
   * Builds a processor that is ready sooner and takes less memory, but is unfit for real time:
   * {@link #process} loads a network when the settings first need it, and throws a {@link
   * PanlensException} if it cannot.
   */
  public static Processor onDemand(double sampleRate, Settings settings) {
    Processor processor = new Processor(FrameFormat.of(sampleRate, settings.latency()), true);
    processor.set(settings);
    return processor;
  }

  /**
   * The same as {@link #onDemand}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static Processor forFile(double sampleRate, Settings settings) {
    return onDemand(sampleRate, settings);
  }

  /** Builds a real-time processor that has no networks until {@link #loadNetworks} is called. */
  public static Processor withoutNetworks(double sampleRate, Latency latency) {
    return new Processor(FrameFormat.of(sampleRate, latency), false);
  }

  /**
   * Loads the networks that are not loaded yet, or leaves the reason in {@link #networkProblem()}.
   * It allocates and reads files, so it is not for the audio thread. One other thread at a time may
   * call it while that one is processing.
   */
  public void loadNetworks() {
    WarmUp.loadNetworkClasses(format.latency());
    networkProblem = networks.loadAll();
  }

  /** The same, for only the networks that these settings need. */
  public void loadNetworks(Settings settings) {
    Controls needs = new Controls();
    Parameters.ALL.forEach(parameter -> needs.set(parameter, settings.get(parameter)));
    try {
      networks.loadFor(needs);
      networkProblem = null;
    } catch (PanlensException e) {
      networkProblem = e.getMessage();
    }
  }

  /** Why a network failed to load, in words for the user; null if none did. Any thread may ask. */
  public @Nullable String networkProblem() {
    return networkProblem;
  }

  /** Whether the parameters ask for a network that is not loaded. */
  public boolean lacksNetwork() {
    return networks.lacksAnyFor(controls);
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

  /** Whether the stems' network has to run: a stem's fader is set, or a zone chooses stems. */
  public boolean usesVoiceCue() {
    return controls.usesStems();
  }

  /** How many dB the Tame of a zone (from 0) took off the last frame. */
  public double reduction(int zone) {
    return pipeline.mixer().reduction(zone);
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
    stream.setEarlyAutomation(hurry);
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

  /**
   * Does nothing.
   *
   * @deprecated see {@link Scout}
   */
  @Deprecated
  public void follow(Scout.Notes notes) {}

  /**
   * The stems of the last frame, or null if it was not split. This is for Panlens's own editor, and
   * no part of the stable API.
   */
  public @Nullable Stems stems() {
    return pipeline.stems();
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
    if (loadsOnDemand) {
      networks.loadFor(controls);
    }
    stream.process(controls, inLeft, inRight, outLeft, outRight, offset, count);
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
