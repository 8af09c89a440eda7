package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panlens.PanlensException;
import org.panlens.audio.layout.FileFault;
import org.panlens.internal.io.Failures;

/**
 * Streams a mono or stereo file as floats, full scale being 1. No sound is left unread without an
 * error or one of its {@link #warnings()}. Failures name the file and cause.
 */
public final class AudioReader implements AutoCloseable {
  private static final int BLOCK = 8192;

  private final String name;
  private final ReadOptions readOptions;
  private final DecoderOpener opener;
  private final AudioDecoder decoder;
  private final AudioFormat format;
  private final float[] interleaved = new float[2 * BLOCK];
  private long position;
  private boolean closed;

  private AudioReader(Path path, String name, ReadOptions readOptions) {
    Sndfile.load();
    this.name = name;
    this.readOptions = readOptions;
    opener = new DecoderOpener(name, readOptions);
    try {
      decoder = opener.open(path);
    } catch (IOException e) {
      throw Failures.cannotRead(name, e);
    }
    format = decoder.format();
  }

  /** Opens a file, or standard input for {@code -}. */
  public static AudioReader open(Path path) {
    return open(path, ReadOptions.DEFAULT);
  }

  public static AudioReader open(Path path, ReadOptions readOptions) {
    String name = StandardStreams.namedBy(path) ? "standard input" : path.toString();
    return new AudioReader(path, name, readOptions);
  }

  /** A second reader, from the start. There is none of WAV on a pipe. */
  public Optional<AudioReader> again() {
    return opener.stored().map(file -> new AudioReader(file, name, readOptions));
  }

  /** The path, or "standard input". */
  public String name() {
    return name;
  }

  public ReadOptions readOptions() {
    return readOptions;
  }

  public AudioFormat format() {
    return format;
  }

  /** For showing progress: the length, or a guess at it, or a number under 1. */
  public long roughFrames() {
    return decoder.roughFrames();
  }

  public boolean hasPicture() {
    return decoder.original().filter(original -> original.media().hasPicture()).isPresent();
  }

  /** What the user should know of the file. Some of it shows only once all has been read. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    decoder.faults().stream()
        .map(fault -> name + " " + fault.text())
        .distinct()
        .forEach(warnings::add);
    if (soundTracks() > 1 && readOptions.track() == 0) {
      warnings.add(
          "%s has %d sound tracks, and number %d was taken; --track chooses"
              .formatted(name, soundTracks(), trackNumber()));
    }
    return warnings;
  }

  /**
   * Reads the next samples into the start of both arrays; a mono file gives the same in each.
   *
   * @return how many frames were read: fewer than {@code count} only at the end
   */
  public int read(float[] left, float[] right, int count) {
    int done = 0;
    try {
      for (int read; done < count && (read = decode(count - done)) > 0; done += read) {
        separate(read, left, right, done);
      }
    } catch (AudioDecoder.DamageException e) {
      throw new PanlensException(
          "%s is damaged or cut short after %d s: %s"
              .formatted(name, position / format.sampleRate(), e.getMessage()),
          e);
    } catch (IOException e) {
      throw Failures.cannotRead(name, e);
    }
    return done;
  }

  private int decode(int wanted) throws IOException {
    int read = decoder.read(interleaved, Math.min(BLOCK, wanted));
    position += read;
    return read;
  }

  private void separate(int frames, float[] left, float[] right, int offset) {
    int channels = format.channels();
    for (int n = 0; n < frames; n++) {
      left[offset + n] = interleaved[n * channels];
      right[offset + n] = interleaved[n * channels + channels - 1];
    }
  }

  AudioDecoder decoder() {
    return decoder;
  }

  private int soundTracks() {
    return decoder.original().map(original -> original.media().sounds().size()).orElse(1);
  }

  /** Which of the sound tracks is read, counted from 1. */
  int trackNumber() {
    return decoder.original().map(o -> o.media().sounds().indexOf(o.sound()) + 1).orElse(1);
  }

  /** Why the file must not be replaced by what was read of it, if this path names it. */
  Optional<String> reasonNotToReplace(Path path, boolean otherTracksKept) throws IOException {
    Path file = opener.stored().orElse(null);
    if (file == null || !Files.exists(path) || !Files.isSameFile(file, path)) {
      return Optional.empty();
    }
    if (!otherTracksKept && (soundTracks() > 1 || hasPicture())) {
      return Optional.of("has other tracks that would be lost");
    }
    return decoder.faults().stream()
        .filter(FileFault::mayLoseSound)
        .map(FileFault::text)
        .findFirst();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (opener) {
        decoder.close();
      } catch (IOException e) {
        throw Failures.cannotRead(name, e);
      }
    }
  }
}
