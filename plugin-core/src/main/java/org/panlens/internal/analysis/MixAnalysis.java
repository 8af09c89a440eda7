package org.panlens.internal.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.SlidingFrame;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/** Follows a stereo stream and keeps its spectrum, its sources and its stereo image. */
public final class MixAnalysis {
  private static final double SPECTRUM_SECONDS = 0.7;
  private static final double METER_SECONDS = 0.5;
  private static final double SOURCE_SECONDS = 10;
  private static final int FRAMES_TO_FILL = 4;

  private final SlidingFrame sliding;
  private final Covariance covariance;
  private final PanSpectrum spectrum;
  private final StereoMeter meter = new StereoMeter();
  private final SourceFinder finder;
  private final double secondsPerHop;
  private final boolean forgets;
  private final boolean findsSources;
  private final VoiceFinder voiceFinder = new VoiceFinder();
  private @Nullable StemLevels stems;
  private long frames;
  private boolean ended;

  private MixAnalysis(double sampleRate, boolean forgets, boolean findsSources) {
    FrameFormat format = FrameFormat.of(sampleRate, Latency.STUDIO);
    this.sliding = new SlidingFrame(format);
    this.covariance = new Covariance(format);
    this.spectrum = new PanSpectrum(format);
    this.finder = new SourceFinder(format.bins());
    this.secondsPerHop = format.secondsPerHop();
    this.forgets = forgets;
    this.findsSources = findsSources;
  }

  /** An analysis of the recent past, for a display that moves with the music. */
  public static MixAnalysis live(double sampleRate) {
    return new MixAnalysis(sampleRate, true, true);
  }

  /** The same, for a stream whose sources nobody asks for. */
  public static MixAnalysis withoutSources(double sampleRate) {
    return new MixAnalysis(sampleRate, true, false);
  }

  /** An analysis in which every moment counts the same. */
  public static MixAnalysis whole(double sampleRate) {
    return new MixAnalysis(sampleRate, false, true);
  }

  /** The stems' levels in the samples that follow, or null if they are not known. */
  public void setStems(@Nullable StemLevels levels) {
    stems = levels;
  }

  /** The voice, if the stems have had one lately. */
  public Optional<PannedSource> voice() {
    return voiceFinder.voice();
  }

  /** Lines the channels up from now on. */
  public void align(Misalignment misalignment) {
    sliding.align(misalignment);
  }

  /** Takes the next samples. One that is NaN or infinite counts as silence. */
  public void push(float[] left, float[] right, int count) {
    sliding.push(left, right, count, this::takeFrame);
  }

  /** Lets the last samples pass through the window. */
  public void finish() {
    ended = true;
    float[] silence = new float[sliding.frame().format().size()];
    push(silence, silence, silence.length);
  }

  public PanSpectrum spectrum() {
    return spectrum;
  }

  public StereoMeter meter() {
    return meter;
  }

  public SourceFinder finder() {
    return finder;
  }

  private void takeFrame() {
    frames++;
    covariance.measure(sliding.frame().mix());
    spectrum.add(covariance, stems, (float) keep(SPECTRUM_SECONDS));
    if (stems != null) {
      voiceFinder.add(stems, keep(SOURCE_SECONDS));
    }
    meter.add(covariance, keep(METER_SECONDS));
    // A cut is a click, which seems to come from wherever the two samples beside it point.
    if (findsSources && frames >= FRAMES_TO_FILL && !ended) {
      finder.add(covariance, keep(SOURCE_SECONDS));
    }
  }

  /** The weight of the past in a running mean. */
  private double keep(double seconds) {
    return forgets ? Math.exp(-secondsPerHop / seconds) : 1 - 1.0 / frames;
  }
}
