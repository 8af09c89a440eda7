package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.Codec;
import org.panlens.audio.ffmpeg.Muxing;
import org.panlens.audio.ffmpeg.Original;
import org.panlens.audio.ffmpeg.Recipe;
import org.panlens.audio.ffmpeg.Timing;
import org.panlens.audio.ffmpeg.Track;
import org.panlens.audio.tags.Handover;
import org.panlens.audio.tags.Scheme;

/** Writes a file through ffmpeg, with all that it can take of the original's other tracks. */
final class FfmpegEncoder implements Encoder {
  private final Path path;
  private final Container container;
  private final Origin origin;
  private final @Nullable Handover handover;
  private final Muxing muxing;
  private boolean empty = true;

  FfmpegEncoder(Path path, Target target, Origin origin, int kilobits, Timing timing)
      throws IOException {
    this.path = path;
    this.origin = origin;
    container = target.container();
    // The tag library does better than ffmpeg, but knows no videos.
    boolean tagsIt = container.scheme == Scheme.NONE || keepsPicture(target, origin);
    String family = container == Container.MP4 || container == Container.MOV ? "mov" : "matroska";
    handover = tagsIt ? origin.tags().handOver(family) : null;
    try {
      muxing = new Muxing(recipe(target, origin, kilobits, handover), timing, path);
    } catch (IOException e) {
      closeHandover();
      throw e;
    }
  }

  /** Tries the target out, unless it is known to keep time. */
  static Timing timing(Target target, Origin origin, int kilobits) throws IOException {
    Container container = target.container();
    boolean marksDelay = container.code != 0 || container.scheme == Scheme.MP4;
    if (!keepsPicture(target, origin) && (marksDelay || !target.format().encoding().isLossy())) {
      return Timing.PLAIN;
    }
    return Timing.measure(recipe(target, origin, kilobits, null));
  }

  static boolean keepsPicture(Target target, Origin origin) {
    return origin.original().filter(o -> o.keepsPictureIn(target.container().muxer)).isPresent();
  }

  private static Recipe recipe(
      Target target, Origin origin, int kilobits, @Nullable Handover tags) {
    AudioFormat format = target.format();
    Codec codec = Objects.requireNonNull(target.codec());
    String muxer = target.container().muxer;
    int wanted = kilobits > 0 ? kilobits : codec.usualKilobits(format.channels());
    return new Recipe(
        muxer,
        codec,
        format.sampleRate(),
        format.channels(),
        format.encoding().isInteger() ? format.encoding().bits() : 0,
        codec.nearestKilobits(wanted, format.sampleRate(), format.channels()),
        origin.original().orElse(null),
        tags == null ? null : tags.tags(),
        tags != null && muxer.equals("matroska") ? tags.covers() : List.of());
  }

  @Override
  public void write(float[] samples, int frames) throws IOException {
    empty &= frames == 0;
    muxing.write(samples, frames);
  }

  @Override
  public void write(int[] samples, int frames) throws IOException {
    empty &= frames == 0;
    muxing.write(samples, frames);
  }

  @Override
  public Set<String> finish() throws IOException {
    if (empty) {
      throw new IOException(AudioWriter.NO_SAMPLES);
    }
    muxing.finish();
    Original original = origin.original().orElse(null);
    boolean chaptersKept = original != null && Original.holdsChapters(container.muxer);
    Set<String> lost =
        new LinkedHashSet<>(
            handover == null
                ? origin.tags().addTo(path, container.scheme, chaptersKept)
                : handover.missingFrom(path));
    for (Track track : original == null ? List.<Track>of() : original.lost(container.muxer)) {
      lost.add("the " + track.type() + " in track " + (track.index() + 1));
    }
    return lost;
  }

  @Override
  public void close() throws IOException {
    muxing.close();
    closeHandover();
  }

  private void closeHandover() throws IOException {
    if (handover != null) {
      handover.close();
    }
  }
}
