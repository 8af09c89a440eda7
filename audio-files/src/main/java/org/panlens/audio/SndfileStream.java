package org.panlens.audio;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One stream that libsndfile has open for reading. */
final class SndfileStream implements AutoCloseable {
  /** libsndfile's log has this line when a header promises more than the file holds. */
  private static final Pattern SHORT_DATA_LINE =
      Pattern.compile("(?:data|SSND) : (\\d{1,10}) \\(should be (\\d{1,10})\\)");

  /** Programs that stream a file put a size from here up in its header, meaning "unknown". */
  private static final long PLACEHOLDER_SIZE = 0x7F000000L;

  /** Integers, floats, mu-law and A-law: those whose samples need no header between them. */
  private static final List<Integer> PLAIN = List.of(1, 2, 3, 4, 5, 6, 7, 0x10, 0x11);

  final Sndfile.Info info;
  private final Pointer file;
  private final @Nullable SndfileInput source;
  private final VirtualFile.@Nullable Callbacks callbacks;
  private boolean closed;

  private SndfileStream(SndfileInput source, Sndfile.Info info) throws IOException {
    this.info = info;
    this.source = source;
    VirtualFile.Callbacks calls = new VirtualFile.Callbacks(source);
    callbacks = calls;
    try {
      file = Sndfile.open(() -> Sndfile.sf_open_virtual(calls, Sndfile.SFM_READ, info, null));
    } catch (Sndfile.OpenException e) {
      source.check();
      throw e;
    }
  }

  SndfileStream(SndfileInput source) throws IOException {
    this(source, new Sndfile.Info());
  }

  /** For the kinds that have no header, which libsndfile knows by their names. */
  SndfileStream(Path path) throws IOException {
    Sndfile.Info found = new Sndfile.Info();
    file = Sndfile.open(() -> Sndfile.sf_open(path.toString(), Sndfile.SFM_READ, found));
    info = found;
    source = null;
    callbacks = null;
  }

  /** Opens headerless samples in this stream's format, unless that is compressed. */
  Optional<SndfileStream> rawSamples(SndfileInput samples) throws IOException {
    int code = info.format & Sndfile.SF_FORMAT_SUBMASK;
    if (!PLAIN.contains(code)) {
      return Optional.empty();
    }
    boolean swapped = Sndfile.sf_command(file, Sndfile.SFC_RAW_DATA_NEEDS_ENDSWAP, null, 0) != 0;
    boolean big = swapped == (ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN);
    Sndfile.Info rawSamples = new Sndfile.Info();
    rawSamples.samplerate = info.samplerate;
    rawSamples.channels = info.channels;
    rawSamples.format =
        Sndfile.SF_FORMAT_RAW | code | (big ? Sndfile.SF_ENDIAN_BIG : Sndfile.SF_ENDIAN_LITTLE);
    return Optional.of(new SndfileStream(samples, rawSamples));
  }

  Encoding encoding() {
    return Encoding.ofCode(info.format & Sndfile.SF_FORMAT_SUBMASK);
  }

  long frames() {
    return info.frames == Long.MAX_VALUE ? AudioFormat.UNKNOWN_LENGTH : info.frames;
  }

  Optional<BroadcastChunk> broadcast() {
    return BroadcastChunk.of(file);
  }

  /** Gives fewer frames than asked for only at the end, or at {@link #damage()}. */
  int read(float[] samples, int frames) throws IOException {
    int read = (int) Sndfile.sf_readf_float(file, samples, frames);
    if (source != null) {
      source.check();
    }
    return read;
  }

  /** The error of the last read, if it had one. */
  Optional<String> damage() {
    return Sndfile.sf_error(file) == 0 ? Optional.empty() : Optional.of(Sndfile.reason(file));
  }

  /** How many bytes the decoder has not asked for yet. */
  long bytesLeft() {
    return source == null ? 0 : source.length() - source.position();
  }

  boolean foundItCutShort() {
    try (Memory log = new Memory(16_384)) {
      Sndfile.sf_command(file, Sndfile.SFC_GET_LOG_INFO, log, (int) log.size());
      Matcher sizes = SHORT_DATA_LINE.matcher(log.getString(0));
      if (!sizes.find()) {
        return false;
      }
      long declared = Long.parseLong(sizes.group(1));
      return declared < PLACEHOLDER_SIZE && declared - Long.parseLong(sizes.group(2)) > 1;
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Sndfile.close(file, callbacks);
    }
  }
}
