package org.panlens.cli.audio;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.PendingFile;

/**
 * Streams floats to a mono or stereo file, which appears only on {@link #commit()}. The name's
 * extension chooses the container, and {@code -} is WAV on standard output.
 */
public final class AudioWriter implements AutoCloseable {
  /** libvorbis overflows the stack on much longer writes. */
  private static final int CHUNK = 8192;

  /** On libsndfile's scale, where 0 is the best quality and 1 the smallest file. */
  private static final double LOSSY_COMPRESSION = 0.1;

  private final String name;
  private final Container container;
  private final AudioFormat format;
  private final @Nullable PendingFile pending;
  private final FileChannel channel;
  private final Sink sink;
  private final Tags tags;
  private final Quantiser quantiser;
  private final float[] interleaved = new float[2 * CHUNK];
  private final int[] integers = new int[2 * CHUNK];
  private @Nullable Pointer file;

  private AudioWriter(Path path, AudioFormat wanted, Tags tags) throws IOException {
    this.tags = tags;
    boolean piped = StandardStreams.namedBy(path);
    name = piped ? "standard output" : path.toString();
    Container named = Container.forName(path.toString());
    if (!named.holdsRate(wanted.sampleRate())) {
      throw failure("this kind of file cannot hold " + wanted.sampleRate() + " Hz; use .wav");
    }
    format =
        wanted.withEncoding(
            wanted.encoding().substitutes().stream()
                .filter(named::holds)
                .findFirst()
                .orElseThrow());
    container = named == Container.WAV && !format.fitsIn4Gigabytes() ? Container.RF64 : named;
    quantiser = new Quantiser(format.encoding().bits());
    pending = piped ? null : new PendingFile(path);
    channel =
        pending == null
            ? new FileOutputStream(FileDescriptor.out).getChannel()
            : FileChannel.open(pending.path(), StandardOpenOption.WRITE);
    sink = new Sink(channel);
  }

  public static AudioWriter create(Path path, AudioFormat format) {
    return create(path, format, Tags.NONE);
  }

  /** The format's length, if known, must be true: it decides between WAV and RF64. */
  public static AudioWriter create(Path path, AudioFormat format, Tags tags) {
    Sndfile.load();
    try {
      AudioWriter writer = new AudioWriter(path, format, tags);
      writer.start();
      return writer;
    } catch (IOException e) {
      throw Failures.cannotWrite(path, e);
    }
  }

  private void start() {
    Sndfile.Info info = new Sndfile.Info();
    info.samplerate = format.sampleRate();
    info.channels = format.channels();
    info.format =
        format.encoding().code
            | (pending == null ? Sndfile.SF_FORMAT_RAW_LITTLE_ENDIAN : container.code);
    Pointer opened = Sndfile.sf_open_virtual(sink.callbacks(), Sndfile.SFM_WRITE, info, null);
    if (opened == null) {
      String reason = Sndfile.reason(null);
      close();
      throw failure(reason);
    }
    file = opened;
    if (pending == null) {
      sink.write(StreamedWav.header(format));
      return;
    }
    if (container != Container.RF64) {
      // The peak chunk holds the time of day, which would make equal renders differ.
      Sndfile.sf_command(opened, Sndfile.SFC_SET_ADD_PEAK_CHUNK, null, 0);
    } else if (Container.forName(name) == Container.WAV) {
      Sndfile.sf_command(opened, Sndfile.SFC_RF64_AUTO_DOWNGRADE, null, 1);
    }
    if (format.encoding().isLossy()) {
      Pointer level = new DoubleByReference(LOSSY_COMPRESSION).getPointer();
      Sndfile.sf_command(opened, Sndfile.SFC_SET_COMPRESSION_LEVEL, level, Double.BYTES);
    }
    tags.writeTo(opened, container);
  }

  /** What is written: the encoding asked for, or the nearest that the container holds. */
  public AudioFormat format() {
    return format;
  }

  /** Writes samples from both arrays; a mono file gets their mean. */
  public void write(float[] left, float[] right, int offset, int count) {
    for (int done = 0; done < count; done += CHUNK) {
      int frames = Math.min(CHUNK, count - done);
      interleave(left, right, offset + done, frames);
      encode(frames);
    }
    flush();
    if (container == Container.AIFF && sink.length() >= 1L << 32) {
      throw failure("an AIFF file ends at 4 GB; use .wav, .caf or .flac");
    }
  }

  private void interleave(float[] left, float[] right, int offset, int frames) {
    if (format.channels() == 1) {
      for (int n = 0; n < frames; n++) {
        interleaved[n] = 0.5f * (left[offset + n] + right[offset + n]);
      }
      return;
    }
    for (int n = 0; n < frames; n++) {
      interleaved[2 * n] = left[offset + n];
      interleaved[2 * n + 1] = right[offset + n];
    }
  }

  private void encode(int frames) {
    Pointer open = openFile();
    long written;
    if (format.encoding().isInteger()) {
      quantiser.quantise(interleaved, frames * format.channels(), integers);
      written = Sndfile.sf_writef_int(open, integers, frames);
    } else {
      written = Sndfile.sf_writef_float(open, interleaved, frames);
    }
    if (written != frames) {
      throw failure(Sndfile.reason(open));
    }
  }

  /** Says how many samples so far were too loud for an integer file, if any were. */
  public Optional<String> clipping() {
    if (quantiser.clipped() == 0) {
      return Optional.empty();
    }
    double over = Math.max(0.1, Math.ceil(200 * Math.log10(quantiser.peak()) - 1e-3) / 10);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s clips in %d samples, by up to %.1f dB",
            name,
            quantiser.clipped(),
            over));
  }

  /** Finishes the file and gives it its name. */
  public void commit() {
    Pointer open = openFile();
    file = null;
    if (Sndfile.sf_close(open) != 0) {
      throw failure("the encoder could not finish the file");
    }
    flush();
    if (sink.length() == 0) {
      throw failure("there are no samples, and this kind of file needs some; use .wav");
    }
    if (pending != null) {
      addExtras(pending.path());
      pending.commit();
    }
  }

  private void addExtras(Path finished) {
    try (RandomAccessFile whole = new RandomAccessFile(finished.toFile(), "rw")) {
      tags.extras().addTo(whole, container);
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }

  /** Without a commit, leaves nothing behind. */
  @Override
  public void close() {
    if (file != null) {
      Sndfile.sf_close(file);
      file = null;
    }
    if (pending != null) {
      try (pending) {
        channel.close();
      } catch (IOException e) {
        throw Failures.cannotWrite(name, e);
      }
    }
  }

  private void flush() {
    try {
      sink.flush();
    } catch (IOException e) {
      throw Failures.cannotWrite(name, e);
    }
  }

  private Pointer openFile() {
    if (file == null) {
      throw new IllegalStateException(name + " is closed");
    }
    return file;
  }

  private PanlensException failure(String reason) {
    return new PanlensException("cannot write " + name + ": " + reason);
  }
}
