package org.panlens.ui.display;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.analysis.FilterAnalysis;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.RangeHistogram;
import org.panlens.internal.analysis.Source;
import org.panlens.internal.analysis.StereoMeter;
import org.panlens.internal.filter.Measure;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Settings;
import org.panlens.shim.EditorHost;

/** Listens to what the host plays, and keeps the display's pictures up to date. */
public final class Monitor {
  private static final int MOST_FRAMES = 1 << 16;
  private static final double SOURCE_INTERVAL_SECONDS = 0.25;

  /** A host that stops sends nothing at all. After this long, that counts as silence. */
  private static final double STALL_SECONDS = 0.5;

  private final EditorHost host;
  private final float[][] heard = new float[4][MOST_FRAMES];
  private final HeatMap heatMap = new HeatMap();
  private double sampleRate;
  private MixAnalysis input;
  private MixAnalysis output;
  private @Nullable FilterAnalysis filters;
  private List<Source> sources = List.of();
  private View view = View.BOTH;
  private boolean frozen;
  private double sinceHeard;
  private double sinceSources;

  public Monitor(EditorHost host) {
    this.host = host;
    sampleRate = 48_000;
    input = MixAnalysis.live(sampleRate);
    output = MixAnalysis.live(sampleRate);
  }

  /**
   * Takes what has been heard since the last time.
   *
   * @param filtered the zone whose filters are on show, if any
   * @return whether any picture has changed
   */
  public boolean update(double seconds, Settings settings, OptionalInt filtered) {
    int count = host.readHeard(heard[0], heard[1], heard[2], heard[3]);
    sinceHeard = count > 0 ? 0 : sinceHeard + seconds;
    if (frozen || !followSampleRate()) {
      return false;
    }
    if (sinceHeard > STALL_SECONDS) {
      count = (int) Math.min(MOST_FRAMES, seconds * sampleRate);
      for (float[] channel : heard) {
        Arrays.fill(channel, 0, count, 0);
      }
    }
    boolean wasDark = heatMap.dark();
    boolean silence = isSilence(count);
    if (count == 0 || (silence && wasDark && image() == StereoMeter.Image.SILENT)) {
      return false;
    }
    input.push(heard[0], heard[1], count);
    output.push(heard[2], heard[3], count);
    followFilters(count, settings, filtered);
    render(silence ? 0 : count / sampleRate);
    return findSources(count / sampleRate) || !wasDark || !heatMap.dark();
  }

  public HeatMap heatMap() {
    return heatMap;
  }

  /** The input's sources, strongest first. */
  public List<Source> sources() {
    return sources;
  }

  /** What the input's channels are to each other. */
  public StereoMeter.Image image() {
    return input.meter().image();
  }

  /** A filter's histogram, as heights from 0 to 1. */
  public float[] histogram(Measure measure) {
    return filters == null ? new float[RangeHistogram.CELLS] : filters.histogram(measure).heights();
  }

  public View view() {
    return view;
  }

  public void show(View wanted) {
    view = wanted;
    render(0);
  }

  public boolean frozen() {
    return frozen;
  }

  public void toggleFrozen() {
    frozen = !frozen;
  }

  /** Starts afresh at a new rate. Returns false for one that cannot be analysed. */
  private boolean followSampleRate() {
    double rate = host.status().sampleRate();
    boolean usable = rate >= FrameFormat.LOWEST_RATE && rate <= FrameFormat.HIGHEST_RATE;
    if (usable && rate != sampleRate) {
      sampleRate = rate;
      input = MixAnalysis.live(rate);
      output = MixAnalysis.live(rate);
    }
    return usable;
  }

  private boolean isSilence(int count) {
    for (float[] channel : heard) {
      for (int i = 0; i < count; i++) {
        if (channel[i] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private void followFilters(int count, Settings settings, OptionalInt filtered) {
    if (filtered.isEmpty()) {
      filters = null;
      return;
    }
    FrameFormat format = FrameFormat.of(sampleRate, settings.latency());
    if (filters == null || !filters.format().equals(format)) {
      filters = new FilterAnalysis(format);
    }
    Zone zone = Zone.of(filtered.getAsInt(), settings);
    filters.push(heard[0], heard[1], count, zone, settings.isActive(zone.parameters().position()));
  }

  private void render(double seconds) {
    heatMap.render(
        (view == View.OUTPUT ? output : input).field(),
        (view == View.INPUT ? input : output).field(),
        seconds);
  }

  private boolean findSources(double seconds) {
    sinceSources += seconds;
    if (sinceSources < SOURCE_INTERVAL_SECONDS) {
      return false;
    }
    sinceSources = 0;
    List<Source> before = sources;
    sources = input.finder().sources(before);
    return !positions(sources).equals(positions(before));
  }

  private static List<Long> positions(List<Source> sources) {
    return sources.stream().map(source -> Math.round(source.position())).toList();
  }
}
