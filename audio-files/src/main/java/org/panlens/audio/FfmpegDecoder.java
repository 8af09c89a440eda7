package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.DecoderProcess;
import org.panlens.audio.ffmpeg.Media;
import org.panlens.audio.ffmpeg.MediaTrack;
import org.panlens.audio.ffmpeg.RemuxSource;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.FileFault;
import org.panlens.audio.layout.Layout;
import org.panlens.audio.tags.Tags;

/** Decodes one track of a file through ffmpeg, which starts at the first read. */
final class FfmpegDecoder implements AudioDecoder {
  /** Lengths in headers are rounded, and count an encoder's delay. */
  private static final double SLACK_SECONDS = 0.5;

  private final Path path;
  private final FileBytes file;
  private final Media media;
  private final MediaTrack track;
  private final List<FileFault> faults;
  private @Nullable DecoderProcess process;
  private boolean ended;
  private long done;

  FfmpegDecoder(Path path, FileBytes file, Layout layout, int number) throws IOException {
    this.path = path;
    this.file = file;
    media = Media.open(path);
    faults = new ArrayList<>(layout.faults());
    try {
      track = choose(media.sounds(), number);
    } catch (IOException e) {
      media.close();
      throw e;
    }
    if (layout.segments().size() > 1) {
      faults.add(new FileFault("is several files joined, of which ffmpeg may read only one", true));
    }
  }

  private static MediaTrack choose(List<MediaTrack> sounds, int number) throws IOException {
    if (sounds.isEmpty()) {
      throw new IOException("it has no sound");
    }
    if (number > sounds.size()) {
      throw new IOException("it has no sound track " + number + ", only " + sounds.size());
    }
    MediaTrack usual =
        sounds.stream()
            .filter(t -> t.dispositions().contains("default"))
            .findFirst()
            .orElse(sounds.get(0));
    MediaTrack chosen = number > 0 ? sounds.get(number - 1) : usual;
    if (chosen.sampleRate() <= 0 || chosen.channels() <= 0) {
      throw new IOException("ffmpeg cannot decode its sound");
    }
    return chosen;
  }

  int channelsInTheFile() {
    return track.channels();
  }

  @Override
  public AudioFormat format() {
    Encoding encoding =
        switch (track.codec()) {
          case "mp3" -> Encoding.MP3;
          case "vorbis" -> Encoding.VORBIS;
          case "opus" -> Encoding.OPUS;
          default ->
              !track.isLossless()
                  ? Encoding.LOSSY
                  : track.isFloat() ? Encoding.FLOAT : Encoding.ofBits(track.bits());
        };
    return new AudioFormat(
        track.sampleRate(), Math.min(2, track.channels()), encoding, AudioFormat.UNKNOWN_LENGTH);
  }

  @Override
  public long roughFrames() {
    return Math.round(media.seconds(track) * track.sampleRate());
  }

  /** After a fold to stereo, a channel needs more than it had among six. */
  @Override
  public int kilobits() throws IOException {
    return track.isLossless() ? 0 : media.kilobits(track) / (track.channels() > 2 ? 2 : 1);
  }

  @Override
  public Tags tags() throws IOException {
    return Tags.read(file, path, media);
  }

  @Override
  public Optional<RemuxSource> original() {
    return Optional.of(new RemuxSource(media, track));
  }

  @Override
  public List<FileFault> faults() {
    return faults;
  }

  @Override
  public int read(float[] samples, int frames) throws IOException {
    if (process == null) {
      process = new DecoderProcess(media, track);
    }
    int read = ended ? 0 : process.read(samples, frames);
    done += read;
    if (read < frames && !ended) {
      ended = true;
      checkTheEnd(process);
    }
    return read;
  }

  private void checkTheEnd(DecoderProcess finished) throws DamageException {
    Optional<String> loss;
    try {
      loss = finished.finish();
    } catch (IOException e) {
      throw new DamageException(String.valueOf(e.getMessage()));
    }
    if (loss.isPresent()) {
      faults.add(new FileFault("is damaged or cut short; ffmpeg says: " + loss.get(), true));
    } else if (media.knowsLengthOf(track)
        && done < roughFrames() - SLACK_SECONDS * track.sampleRate()) {
      faults.add(FileFault.CUT_SHORT);
    }
  }

  @Override
  public void close() throws IOException {
    if (process != null) {
      process.close();
    }
    try (file) {
      media.close();
    }
  }
}
