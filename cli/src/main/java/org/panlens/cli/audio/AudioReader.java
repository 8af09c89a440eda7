package org.panlens.cli.audio;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;

/**
 * Streams a mono or stereo file as floats, full scale being 1. Failures name the file and cause.
 */
public final class AudioReader implements AutoCloseable {
  /** libsndfile's log has this line when a WAV or AIFF header promises more than the file holds. */
  private static final Pattern SHORTFALL =
      Pattern.compile("(?:data|SSND) : (\\d{1,10}) \\(should be (\\d{1,10})\\)");

  /** Programs that stream a file put a size from here up in its header, meaning "unknown". */
  private static final long PLACEHOLDER_SIZE = 0x7F000000L;

  private final Path path;
  private final String name;
  private final Pointer file;
  private final AudioFormat format;
  private float[] interleaved = new float[0];
  private long position;
  private boolean closed;

  private AudioReader(Path path, String name, Pointer file, Sndfile.Info info) {
    this.path = path;
    this.name = name;
    this.file = file;
    Encoding encoding = Encoding.ofCode(info.format & Sndfile.SF_FORMAT_SUBMASK);
    boolean known = info.seekable != 0 && info.frames != Long.MAX_VALUE;
    long frames = known ? info.frames : AudioFormat.UNKNOWN_LENGTH;
    format = new AudioFormat(info.samplerate, info.channels, encoding, frames);
  }

  /** Opens a file, or standard input for {@code -}. */
  public static AudioReader open(Path path) {
    Sndfile.load();
    Sndfile.Info info = new Sndfile.Info();
    boolean piped = StandardStreams.namedBy(path);
    String name = piped ? "standard input" : path.toString();
    Pointer file = piped ? StandardInput.open(info) : openFile(path, info);
    if (file == null) {
      throw new PanlensException("cannot read " + name + " as audio: " + Sndfile.reason(null));
    }
    if (info.channels > 2) {
      Sndfile.sf_close(file);
      throw new PanlensException(
          name + " has " + info.channels + " channels; Panlens takes mono or stereo");
    }
    return new AudioReader(path, name, file, info);
  }

  private static @Nullable Pointer openFile(Path path, Sndfile.Info info) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new IOException("it is a folder");
      }
      if (attributes.isRegularFile() && attributes.size() == 0) {
        throw new IOException("it is empty");
      }
    } catch (IOException e) {
      throw Failures.cannotRead(path, e);
    }
    return Sndfile.sf_open(path.toString(), Sndfile.SFM_READ, info);
  }

  /** The path, or "standard input". */
  public String name() {
    return name;
  }

  public AudioFormat format() {
    return format;
  }

  public Tags tags() {
    try {
      // A pipe cannot be read twice.
      boolean stored = !StandardStreams.namedBy(path) && Files.isRegularFile(path);
      return Tags.readFrom(file, stored ? Extras.readFrom(path) : Extras.NONE);
    } catch (IOException e) {
      throw Failures.cannotRead(path, e);
    }
  }

  /** Whether a WAV or AIFF file ends before its header says. What is there can still be read. */
  public boolean isCutShort() {
    try (Memory log = new Memory(16_384)) {
      Sndfile.sf_command(file, Sndfile.SFC_GET_LOG_INFO, log, (int) log.size());
      Matcher sizes = SHORTFALL.matcher(log.getString(0));
      if (!sizes.find()) {
        return false;
      }
      long promised = Long.parseLong(sizes.group(1));
      long present = Long.parseLong(sizes.group(2));
      return promised < PLACEHOLDER_SIZE && promised - present >= format.bytesPerFrame();
    }
  }

  /**
   * Reads the next samples into the start of both arrays; a mono file gives the same in each.
   *
   * @return how many frames were read: fewer than {@code count} only at the end
   */
  public int read(float[] left, float[] right, int count) {
    int channels = format.channels();
    if (interleaved.length < count * channels) {
      interleaved = new float[count * channels];
    }
    int read = (int) Sndfile.sf_readf_float(file, interleaved, count);
    position += read;
    if (Sndfile.sf_error(file) != 0) {
      throw damaged(Sndfile.reason(file));
    }
    // The length of an MP3 file may be an estimate.
    if (read < count && position < format.frames() && format.encoding() != Encoding.MP3) {
      throw damaged("it ends before its header says");
    }
    for (int n = 0; n < read; n++) {
      left[n] = interleaved[n * channels];
      right[n] = interleaved[n * channels + channels - 1];
    }
    return read;
  }

  private PanlensException damaged(String reason) {
    return new PanlensException(
        name
            + " is damaged or cut short after "
            + position / format.sampleRate()
            + " s: "
            + reason);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Sndfile.sf_close(file);
    }
  }
}
