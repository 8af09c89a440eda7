package org.panlens.ui.display;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.MisalignmentFinder;
import org.panlens.internal.analysis.FilterAnalysis;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.internal.analysis.RangeHistogram;
import org.panlens.internal.analysis.StereoMeter;
import org.panlens.internal.filter.Measure;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/** Listens to what the host plays, and keeps the display's pictures and meters up to date. */
public final class Monitor {
  private static final int MOST_FRAMES = 1 << 16;

  /** A host that stops sends nothing at all. After this long, that counts as silence. */
  private static final double STALL_SECONDS = 0.5;

  /** After this much silence the display shows the song, rather than fade to black. */
  private static final double PAUSE_SECONDS = 0.5;

  /** After this much, what was heard has died away, and the analysis rests. */
  private static final double FADED_SECONDS = 5;

  /** 100 dB under full scale: a stopped host may still send the dither of a plugin before this. */
  private static final float SILENCE = 1e-5f;

  private static final double MISALIGNMENT_INTERVAL_SECONDS = 2;

  private final EditorHost host;
  private final float[][] heard = new float[4][MOST_FRAMES];
  private final float[][] hop = new float[2][MOST_FRAMES];
  private final HeatMap heatMap = new HeatMap();
  private final Meters meters = new Meters();
  private double sampleRate = 48_000;
  private InputAnalysis input = new InputAnalysis(sampleRate, Misalignment.NONE);
  private MixAnalysis output = MixAnalysis.withoutSources(sampleRate);

  /** The output lined up as the input is, to compare the two; null while it needs no correction. */
  private @Nullable MixAnalysis alignedOutput;

  private MisalignmentFinder misalignmentFinder = MisalignmentFinder.live(sampleRate);
  private StemMonitor stems;
  private Settings settings = Settings.DEFAULTS;
  private @Nullable FilterAnalysis filters;
  private Misalignment misalignment = Misalignment.NONE;
  private Misalignment corrected = Misalignment.NONE;
  private View view = View.BOTH;
  private double mostSeconds = Double.POSITIVE_INFINITY;
  private boolean frozen;
  private double sinceHeard;
  private double sinceSound;
  private double sinceMisalignment = MISALIGNMENT_INTERVAL_SECONDS / 2;

  public Monitor(EditorHost host) {
    this.host = host;
    stems = new StemMonitor(host, sampleRate);
  }

  /**
   * Takes what has been heard since the last time.
   *
   * @param filtered the zone whose filters are on show, if any
   * @return whether any picture or meter has changed
   */
  public boolean update(double seconds, Settings now, OptionalInt filtered) {
    settings = now;
    int count = read(seconds);
    if (count == 0 || !followSampleRate()) {
      return false;
    }
    boolean silence = isSilence(count);
    boolean metered = !silence || !meters.areAtRest();
    if (metered) {
      meters.push(heard, count, settings);
      meters.followReductions(host, count / sampleRate);
    }
    count = keepNewest(count);
    if (frozen || (silence && sinceSound > FADED_SECONDS)) {
      if (metered) {
        followStems(count, (levels, length) -> {});
      }
      return metered;
    }
    View before = shown();
    double music = silence ? 0 : count / sampleRate;
    sinceSound = silence ? sinceSound + count / sampleRate : 0;
    followAlignment();
    followStems(
        count,
        (levels, length) -> {
          input.recent.setStems(levels);
          input.recent.push(hop[0], hop[1], length);
        });
    output.push(heard[2], heard[3], count);
    if (alignedOutput != null) {
      alignedOutput.push(heard[2], heard[3], count);
    }
    followFilters(count, filtered);
    findMisalignment(count, music);
    boolean learnt = input.heard(music);
    if (shown() != before) {
      render(Double.POSITIVE_INFINITY);
    } else if (shown() != View.SONG) {
      render(music);
    } else if (learnt) {
      render(Double.POSITIVE_INFINITY);
    }
    return true;
  }

  /** Has an update draw only so much of the newest sound. The meters still take all of it. */
  public void limitTo(double seconds) {
    mostSeconds = seconds;
  }

  public HeatMap heatMap() {
    return heatMap;
  }

  public StemMonitor stems() {
    return stems;
  }

  public Meters meters() {
    return meters;
  }

  /** The input's sources, strongest first. */
  public List<PannedSource> sources() {
    return input.marks.shown(shown() == View.SONG);
  }

  /** Where the input's voice is, once one has been heard. */
  public Optional<PannedSource> voice() {
    return input.voice;
  }

  /** What the input's channels are to each other, once they are lined up. */
  public StereoMeter.Image image() {
    return input.recent.meter().image();
  }

  /** How the input's channels are out of line, whatever the settings. */
  public Misalignment misalignment() {
    return misalignment;
  }

  /** A filter's histogram, as heights from 0 to 1. */
  public float[] histogram(Measure measure) {
    return filters == null ? new float[RangeHistogram.CELLS] : filters.histogram(measure).heights();
  }

  /** The view that the user has chosen. */
  public View view() {
    return view;
  }

  /** The view on show, which in a pause is that of the song. */
  public View shown() {
    return paused() ? View.SONG : view;
  }

  /** Chooses a view. Choosing that of the song again starts it afresh. */
  public void show(View wanted) {
    if (wanted == View.SONG && view == View.SONG) {
      forget();
    }
    view = wanted;
    render(Double.POSITIVE_INFINITY);
  }

  /** Starts afresh, for other music. */
  public void forget() {
    input = new InputAnalysis(sampleRate, corrected);
    output = MixAnalysis.withoutSources(sampleRate);
    alignedOutput = null;
    misalignmentFinder = MisalignmentFinder.live(sampleRate);
    misalignment = Misalignment.NONE;
    meters.restart(sampleRate);
  }

  public boolean frozen() {
    return frozen;
  }

  public void toggleFrozen() {
    frozen = !frozen;
  }

  /** Goes through the input a hop at a time, as each has levels of its own. */
  private void followStems(int count, ObjIntConsumer<@Nullable StemLevels> onHop) {
    for (int start = 0; start < count; start += stems.hop()) {
      int length = Math.min(stems.hop(), count - start);
      System.arraycopy(heard[0], start, hop[0], 0, length);
      System.arraycopy(heard[1], start, hop[1], 0, length);
      onHop.accept(stems.push(hop[0], hop[1], length, count - start - length, corrected), length);
    }
  }

  private boolean paused() {
    return sinceSound > PAUSE_SECONDS;
  }

  private int read(double seconds) {
    int count = host.readHeard(heard[0], heard[1], heard[2], heard[3]);
    sinceHeard = count > 0 ? 0 : sinceHeard + seconds;
    if (sinceHeard > STALL_SECONDS) {
      count = (int) Math.min(MOST_FRAMES, seconds * sampleRate);
      for (float[] channel : heard) {
        Arrays.fill(channel, 0, count, 0);
      }
    }
    return count;
  }

  private int keepNewest(int count) {
    int kept = (int) Math.min(count, mostSeconds * sampleRate);
    for (float[] channel : heard) {
      System.arraycopy(channel, count - kept, channel, 0, kept);
    }
    return kept;
  }

  /** Starts afresh at a new rate. Returns false for one that cannot be analysed. */
  private boolean followSampleRate() {
    double rate = host.status().sampleRate();
    boolean usable = rate >= FrameFormat.LOWEST_RATE && rate <= FrameFormat.HIGHEST_RATE;
    if (usable && rate != sampleRate) {
      sampleRate = rate;
      stems = new StemMonitor(host, rate);
      forget();
    }
    return usable;
  }

  private void followAlignment() {
    corrected = Misalignment.of(settings);
    if (!paused() && !corrected.isNear(input.misalignment)) {
      input = new InputAnalysis(sampleRate, corrected);
    }
    input.recent.align(corrected);
    boolean kept = settings.isOn(Parameters.ALIGN_KEEP) && !settings.isOn(Parameters.BYPASS);
    if (kept || corrected.equals(Misalignment.NONE)) {
      alignedOutput = null;
    } else {
      alignedOutput =
          alignedOutput == null ? MixAnalysis.withoutSources(sampleRate) : alignedOutput;
      alignedOutput.align(corrected);
    }
  }

  private void findMisalignment(int count, double music) {
    misalignmentFinder.push(heard[0], heard[1], count);
    sinceMisalignment += music;
    if (sinceMisalignment >= MISALIGNMENT_INTERVAL_SECONDS) {
      sinceMisalignment = 0;
      misalignment = misalignmentFinder.misalignment();
    }
  }

  private boolean isSilence(int count) {
    for (float[] channel : heard) {
      for (int i = 0; i < count; i++) {
        if (Math.abs(channel[i]) > SILENCE) {
          return false;
        }
      }
    }
    return true;
  }

  private void followFilters(int count, OptionalInt filtered) {
    if (filtered.isEmpty()) {
      filters = null;
      return;
    }
    FrameFormat format = FrameFormat.of(sampleRate, settings.latency());
    if (filters == null || !filters.format().equals(format)) {
      filters = new FilterAnalysis(format);
    }
    Zone zone = Zone.of(filtered.getAsInt(), settings);
    filters.align(corrected);
    filters.push(heard[0], heard[1], count, zone, settings.isActive(zone.parameters().position()));
  }

  private void render(double seconds) {
    PanSpectrum before =
        switch (shown()) {
          case INPUT, BOTH -> input.recent.spectrum();
          case OUTPUT -> output.spectrum();
          case SONG -> input.song.spectrum();
        };
    boolean compares = shown() == View.BOTH;
    PanSpectrum after =
        compares ? Objects.requireNonNullElse(alignedOutput, output).spectrum() : before;
    heatMap.render(before, after, compares ? settings : Settings.DEFAULTS, seconds);
  }
}
