package org.panlens.cli.play;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;

/**
 * Loops a tape through a processor to a speaker. One thread calls {@link #playBlock}; the editor's
 * uses the rest.
 */
final class Playback implements AutoCloseable {
  private static final int BLOCK = 512;
  private static final long NO_SEEK = -1;

  /** A loop's ends fade over this many frames, as they seldom meet. */
  private static final float LOOP_FADE = 128;

  /** From a frame up to another. */
  record Range(long from, long to) {}

  private final Tape tape;
  private final Heard heard = new Heard();
  private final Ear ear = new Ear(BLOCK);
  private final float[][] channels = new float[4][BLOCK];
  private final AtomicLong seek = new AtomicLong(NO_SEEK);
  private Speaker speaker;
  private Processor processor;
  private Settings applied;
  private long next;
  private boolean sounding;

  private volatile Settings settings;
  private volatile Sidecar sidecar;
  private volatile SideStatus sideStatus = SideStatus.NO_FILE;
  private volatile int audition = -1;
  private volatile boolean playing = true;
  private volatile long position;
  private volatile @Nullable Range loop;
  private volatile int latency;
  private volatile double load;
  private volatile @Nullable String trouble;

  Playback(Tape tape, Settings settings, Sidecar sidecar, Speaker speaker) {
    this.sidecar = sidecar;
    this.tape = tape;
    this.settings = settings;
    this.speaker = speaker;
    applied = settings;
    processor = new Processor(tape.sampleRate(), settings);
    latency = processor.latency();
  }

  Tape tape() {
    return tape;
  }

  Optional<Range> loop() {
    return Optional.ofNullable(loop);
  }

  /** Repeats a range once the playhead comes to it, or the whole tape for null. */
  void setLoop(@Nullable Range wanted) {
    loop = wanted;
  }

  void listenLike(Playback other) {
    ear.listenLike(other.ear);
  }

  Settings settings() {
    return settings;
  }

  void set(Settings wanted) {
    settings = wanted;
  }

  Sidecar sidecar() {
    return sidecar;
  }

  void use(Sidecar wanted) {
    sidecar = wanted;
  }

  SideStatus sideStatus() {
    return sideStatus;
  }

  void audition(int zone) {
    audition = zone;
  }

  void listen(EditorHost.Listening what, double decibels) {
    ear.listen(what, decibels);
  }

  boolean playing() {
    return playing;
  }

  void setPlaying(boolean wanted) {
    playing = wanted;
  }

  /** The frame of the tape that is being played, or is about to be. */
  long position() {
    long wanted = seek.get();
    return wanted == NO_SEEK ? position : wanted;
  }

  void seek(long frame) {
    seek.set(Math.max(0, Math.min(tape.frames() - 1, frame)));
  }

  int latency() {
    return latency;
  }

  /** The processor's share of one core. */
  double load() {
    return load;
  }

  /** Why the speaker has been given up, if it has. */
  Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  Heard heard() {
    return heard;
  }

  /** Plays the next block, or silence while paused, and waits for the speaker. */
  void playBlock() {
    follow(settings);
    int count = readInput();
    long start = System.nanoTime();
    processor.process(channels[0], channels[1], channels[2], channels[3], 0, count);
    sideStatus = processor.sideStatus();
    double busy = (System.nanoTime() - start) / 1e9;
    load = load * (1 - (double) count / tape.sampleRate()) + busy;
    ear.take(channels, count, latency);
    try {
      speaker.play(ear.heard[0], ear.heard[1], count);
    } catch (PanlensException e) {
      trouble = e.getMessage();
      speaker.close();
      speaker = new NoSpeaker(tape.sampleRate());
    }
    heard.write(channels, count, latency, speaker.queued());
  }

  @Override
  public void close() {
    speaker.close();
  }

  private void follow(Settings wanted) {
    if (wanted.latency() != applied.latency()) {
      processor = new Processor(tape.sampleRate(), wanted);
      latency = processor.latency();
    }
    processor.set(wanted);
    processor.audition(audition);
    applied = wanted;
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

    Range range = loop;
    long start = range == null ? 0 : range.from();
    long end = range == null || next >= range.to() ? tape.frames() : range.to();
    int count = tape.read(next, channels[0], channels[1], (int) Math.min(BLOCK, end - next));
    for (int n = 0; n < count; n++) {
      float gain = from + (to - from) * n / count;
      if (range != null) {
        gain *= Math.min(1, Math.min(Math.abs(next + n - start), end - next - n) / LOOP_FADE);
      }
      channels[0][n] *= gain;
      channels[1][n] *= gain;
    }
    if (from + to > 0) {
      sidecar.apply(processor, next, tape.sampleRate());
      next = next + count == end ? start : next + count;
      position = next;
    }
    return count;
  }
}
