package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.panlens.audio.layout.TemporaryFiles;

/**
 * How to feed an encoder so that the sound comes out in time. Encoders add samples at the start, or
 * swallow some, and whether a file records that depends on the codec, the kind of file and ffmpeg's
 * version. So it is measured, on a short trial with a sweep.
 *
 * @param start the time to give the first sample that is fed, on the original's clock
 * @param skip how many samples to leave out at the start; if negative, how many zeros to add
 * @param late by how many samples the decoded sound still follows the input
 */
public record DelayCompensation(double start, int skip, int late) {
  public static final DelayCompensation PLAIN = new DelayCompensation(0, 0, 0);

  private static final int SWEEP_AT = 8192;
  private static final int SWEEP_FRAMES = 2048;
  private static final int TRIAL_FRAMES = 3 * SWEEP_AT;
  private static final int CORRECTIONS = 3;

  /**
   * What a trial gave.
   *
   * @param late in samples
   * @param error by how many seconds the sound is late for the picture
   */
  private record Trial(int late, double error) {}

  public static DelayCompensation measure(MuxerOptions options) throws IOException {
    RemuxSource original = options.original();
    Media.Start start =
        original == null ? new Media.Start(0, 0) : original.media().start(original.sound());
    double decoded = Double.isNaN(start.decoded()) ? 0 : start.decoded();
    double lead = original == null ? Double.NaN : decoded - pictureStart(original.media());

    DelayCompensation compensation = new DelayCompensation(decoded, 0, 0);
    Trial trial = compensation.runTrial(options, lead);
    // A file that does not mark its encoder's delay begins with that, and the new one replaces it.
    boolean beginsWithDelay =
        original != null
            && AudioCodec.of(original.sound()).equals(Optional.of(options.codec()))
            && !(start.decoded() > start.stored());
    if (trial.late() < 0 || (trial.late() > 0 && beginsWithDelay)) {
      compensation =
          new DelayCompensation(
              decoded + (double) trial.late() / options.sampleRate(), trial.late(), 0);
      trial = compensation.runTrial(options, lead);
    }
    // Matroska rounds times to milliseconds, so a correction may overshoot, or none may be
    // possible.
    double step = 1;
    for (int n = 0; n < CORRECTIONS && Math.abs(trial.error()) * options.sampleRate() > 0.5; n++) {
      DelayCompensation next =
          new DelayCompensation(compensation.start - step * trial.error(), compensation.skip, 0);
      Trial again = next.runTrial(options, lead);
      if (Math.abs(again.error()) >= Math.abs(trial.error())) {
        step /= 2;
      } else {
        compensation = next;
        trial = again;
      }
    }
    return new DelayCompensation(compensation.start, compensation.skip, trial.late());
  }

  /** Takes the time from the picture's start to the sound's, as it should be. */
  private Trial runTrial(MuxerOptions options, double lead) throws IOException {
    Path file = Files.createTempFile("panlens-", ".trial");
    try {
      try (MuxerProcess process = new MuxerProcess(options, this, file, true)) {
        feed(process, options);
        process.finish();
      }
      try (Media media = Media.open(file)) {
        RemuxSource original = options.original();
        MediaTrack sound =
            media.tracks().get(original == null ? 0 : original.placeOfSound(options.muxer()));
        double scale = (double) sound.sampleRate() / options.sampleRate();
        int late = (int) Math.round(findSweep(media, sound, scale) / scale) - SWEEP_AT;
        if (!options.keepsPicture()) {
          return new Trial(late, 0);
        }
        double first = media.start(sound).decoded() + (double) late / options.sampleRate();
        double error = first - pictureStart(media) - lead;
        return new Trial(late, Double.isNaN(error) ? 0 : error);
      }
    } finally {
      TemporaryFiles.delete(file);
    }
  }

  private static double pictureStart(Media media) throws IOException {
    Optional<MediaTrack> picture =
        media.tracks().stream().filter(MediaTrack::isPicture).findFirst();
    return picture.isPresent() ? media.start(picture.get()).stored() : Double.NaN;
  }

  private static void feed(MuxerProcess process, MuxerOptions options) throws IOException {
    float[] floats = new float[TRIAL_FRAMES * options.channels()];
    int[] integers = new int[floats.length];
    for (int n = 0; n < floats.length; n++) {
      floats[n] = (float) sweep(Math.floorDiv(n, options.channels()) - SWEEP_AT);
      integers[n] = (int) (floats[n] * Integer.MAX_VALUE);
    }
    if (options.bits() == 0) {
      process.write(floats, TRIAL_FRAMES);
    } else {
      process.write(integers, TRIAL_FRAMES);
    }
  }

  /** Rises to a tenth of the sample rate, which any bit rate passes. */
  private static double sweep(double frame) {
    double along = frame / SWEEP_FRAMES;
    return along < 0 || along >= 1
        ? 0
        : 0.5 * Math.sin(Math.PI * along) * Math.sin(Math.PI * 0.1 * frame * along);
  }

  /** The frame at which the sweep starts, by correlation. */
  private static int findSweep(Media media, MediaTrack sound, double scale) throws IOException {
    float[] sweep = new float[(int) (SWEEP_FRAMES * scale)];
    for (int n = 0; n < sweep.length; n++) {
      sweep[n] = (float) sweep(n / scale);
    }
    int places = (int) (2 * SWEEP_AT * scale);
    try (DecoderProcess process = new DecoderProcess(media, sound)) {
      int channels = process.channels();
      float[] decoded = new float[(places + sweep.length) * channels];
      process.read(decoded, places + sweep.length);
      int best = 0;
      double highest = 0;
      for (int place = 0; place < places; place++) {
        double match = match(sweep, decoded, place, channels);
        if (match > highest) {
          highest = match;
          best = place;
        }
      }
      if (highest == 0) {
        throw new IOException("ffmpeg's " + sound.codec() + " encoder gives no sound");
      }
      return best;
    }
  }

  private static float match(float[] sweep, float[] decoded, int place, int channels) {
    float sum = 0;
    for (int n = 0; n < sweep.length; n++) {
      sum += sweep[n] * decoded[(place + n) * channels];
    }
    return sum;
  }
}
