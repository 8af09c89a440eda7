package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.cli.render.TimeRanges;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.TimeSpan;
import org.panlens.ui.model.Transport;

/**
 * Loops a file through a processor to a sound device, with a host's settings. One thread calls
 * {@link #playBlock}; the editor's uses the rest.
 */
final class FilePlayback implements Transport, AutoCloseable {
  private static final int BLOCK = 512;
  private static final long NO_SEEK = -1;

  /** A loop's ends fade over this many frames, as they seldom meet. */
  private static final float LOOP_FADE = 128;

  /** From a frame up to another. */
  private record Frames(long from, long to) {}

  private final DecodedFile audio;
  private final PlayerHost host;
  private final PlayedAudio played = new PlayedAudio();
  private final float[][] channels = new float[4][BLOCK];
  private final float[] shares = new float[BLOCK];
  private final AtomicLong seek = new AtomicLong(NO_SEEK);
  private final FrameFigures figures = new FrameFigures();
  private SoundDevice device;
  private Processor processor;
  private FrameFormat format;
  private StemLevels.Meter stemMeter;
  private volatile String networkProblem = "";
  private PlayerHost.Blend blend;
  private long next;
  private boolean sounding;

  private volatile SideStatus sideStatus = SideStatus.NO_FILE;
  private volatile boolean playing = true;
  private volatile long position;
  private volatile @Nullable Frames loop;
  private List<TimeSpan> ranges = List.of();
  private volatile TimeRanges active = TimeRanges.ALL;
  private volatile int latency;
  private volatile double load;
  private volatile @Nullable Message deviceTrouble;

  FilePlayback(DecodedFile audio, PlayerHost host, SoundDevice device) {
    this.audio = audio;
    this.host = host;
    this.device = device;
    startProcessor(host.published());
    blend = host.blend();
    deviceTrouble = device instanceof NullDevice ? Message.warning("No sound device") : null;
  }

  @Override
  public Path file() {
    return audio.path();
  }

  @Override
  public double seconds() {
    return seconds(audio.frames());
  }

  @Override
  public double position() {
    long wanted = seek.get();
    return seconds(wanted == NO_SEEK ? position : wanted);
  }

  @Override
  public boolean playing() {
    return playing;
  }

  @Override
  public void setPlaying(boolean wanted) {
    playing = wanted;
  }

  @Override
  public void seek(double seconds) {
    seek.set(Math.min(audio.frames() - 1, frame(seconds)));
  }

  @Override
  public Optional<TimeSpan> loop() {
    return Optional.ofNullable(loop)
        .map(range -> new TimeSpan(seconds(range.from()), seconds(range.to())));
  }

  @Override
  public void setLoop(Optional<TimeSpan> wanted) {
    loop =
        wanted
            .map(times -> new Frames(frame(times.from()), frame(times.to())))
            .filter(range -> range.from() < range.to())
            .orElse(null);
    loop().filter(times -> position() >= times.to()).ifPresent(times -> seek(times.from()));
  }

  @Override
  public List<TimeSpan> ranges() {
    return ranges;
  }

  @Override
  public void setRanges(List<TimeSpan> wanted) {
    ranges = List.copyOf(wanted);
    active =
        TimeRanges.of(
            ranges.stream().map(span -> new TimeRanges.Range(span.from(), span.to())).toList());
  }

  /** The same ranges, as a renderer takes them. */
  TimeRanges activeRanges() {
    return active;
  }

  @Override
  public float[] overview() {
    return audio.overview();
  }

  DecodedFile audio() {
    return audio;
  }

  FrameFigures figures() {
    return figures;
  }

  PlayedAudio played() {
    return played;
  }

  String networkProblem() {
    return networkProblem;
  }

  SideStatus sideStatus() {
    return sideStatus;
  }

  EditorHost.Status status() {
    return new EditorHost.Status(
        EditorHost.Engine.RUNNING, audio.sampleRate(), latency, load, 0, position(), playing);
  }

  /** What is wrong with the sound device or the file. */
  Stream<Message> messages() {
    return Stream.concat(
        Stream.ofNullable(deviceTrouble),
        audio.warnings().stream()
            .map(text -> Message.warning(text.replace(file().toString(), title()))));
  }

  /** Plays the next block, or silence while paused, and waits for the sound device. */
  void playBlock() {
    follow(host.published());
    int count = readInput();

    long start = System.nanoTime();
    processor.process(channels[0], channels[1], channels[2], channels[3], 0, count);
    sideStatus = processor.sideStatus();
    double busy = (System.nanoTime() - start) / 1e9;
    load = load * (1 - seconds(count)) + busy;

    played.exchange(channels, shares, count, latency);
    // The newest frame ends half a hop back, on average.
    figures.add(
        processor, stemMeter, played.written() + latency - (format.size() + format.hop()) / 2);
    blendInputIntoOutput(count);
    try {
      device.play(channels[2], channels[3], count);
    } catch (PanlensException e) {
      deviceTrouble = Message.error(e.getMessage());
      device.close();
      device = new NullDevice(audio.sampleRate());
    }
    played.setQueued(device.queued());
  }

  @Override
  public void close() {
    device.close();
    audio.close();
  }

  private double seconds(long frames) {
    return (double) frames / audio.sampleRate();
  }

  private long frame(double seconds) {
    return Math.max(0, Math.min(audio.frames(), Math.round(seconds * audio.sampleRate())));
  }

  private void startProcessor(Settings settings) {
    processor = new Processor(audio.sampleRate(), settings);
    format = FrameFormat.of(audio.sampleRate(), settings.latency());
    stemMeter = new StemLevels.Meter(format);
    latency = processor.latency();
    networkProblem = Objects.requireNonNullElse(processor.networkProblem(), "");
  }

  private void follow(Settings wanted) {
    if (wanted.latency() != format.latency()) {
      startProcessor(wanted);
    }
    processor.set(wanted);
    processor.audition(host.auditioned());
  }

  /** Puts the change or the input in the output's place, or in mono, with a block's fade. */
  private void blendInputIntoOutput(int count) {
    PlayerHost.Blend from = blend;
    blend = host.blend();
    for (int n = 0; n < count; n++) {
      float output = from.output() + (blend.output() - from.output()) * n / count;
      float input = from.input() + (blend.input() - from.input()) * n / count;
      for (int side = 0; side < 2; side++) {
        channels[2 + side][n] = output * channels[2 + side][n] + input * channels[side][n];
      }
      float mono = from.mono() + (blend.mono() - from.mono()) * n / count;
      float difference = mono * (channels[2][n] - channels[3][n]) / 2;
      channels[2][n] -= difference;
      channels[3][n] += difference;
    }
  }

  /** Fades out before a pause or a jump, and in after it, so that neither clicks. */
  private int readInput() {
    long wanted = seek.get();
    if (!sounding && wanted != NO_SEEK) {
      next = wanted;
      position = wanted;
      seek.compareAndSet(wanted, NO_SEEK);
      wanted = NO_SEEK;
    }
    float from = sounding ? 1 : 0;
    sounding = playing && wanted == NO_SEEK;
    float to = sounding ? 1 : 0;

    Frames range = loop;
    long start = range == null ? 0 : range.from();
    long end = range == null || next >= range.to() ? audio.frames() : range.to();
    int count = audio.read(next, channels[0], channels[1], (int) Math.min(BLOCK, end - next));
    for (int n = 0; n < count; n++) {
      float gain = from + (to - from) * n / count;
      if (range != null) {
        gain *= Math.min(1, Math.min(Math.abs(next + n - start), end - next - n) / LOOP_FADE);
      }
      shares[n] = active.share(seconds(next + n));
      channels[0][n] *= gain;
      channels[1][n] *= gain;
    }
    if (from + to > 0) {
      host.sideFile().apply(processor, next, audio.sampleRate());
      next = next + count == end ? start : next + count;
      position = next;
    }
    return count;
  }
}
