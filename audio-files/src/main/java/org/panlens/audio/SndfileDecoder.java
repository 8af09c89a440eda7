package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panlens.audio.layout.ByteRange;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.FileFault;
import org.panlens.audio.layout.Layout;
import org.panlens.audio.layout.Segment;
import org.panlens.audio.layout.Segment.ReadMode;
import org.panlens.audio.tags.Tags;

/** Decodes the segments of a file one after another, and checks each against its known length. */
final class SndfileDecoder implements AudioDecoder {
  private static final String KNOWN_BY_NAME = "(?is).*\\.(au|snd|vox[68]?|gsm|sd2)";

  /** Decoders leave a trailer unread. More than this is taken for sound. */
  private static final int LONGEST_TRAILER = 4096;

  /** An MP3 decoder holds back its delay and the encoder's padding. */
  private static final int MP3_SLACK = 4 * 1152;

  private final Path path;
  private final FileBytes file;
  private final List<Segment> segments;
  private final List<FileFault> faults;
  private final Optional<BroadcastChunk> broadcast;
  private AudioFormat format;
  private long roughFrames;
  private SndfileStream stream;
  private int index;
  private long done;

  /**
   * Reads every segment's header.
   *
   * @throws Sndfile.OpenException if libsndfile does not know the format
   */
  SndfileDecoder(Path path, FileBytes file, Layout layout) throws IOException {
    this.path = path;
    this.file = file;
    segments = layout.segments();
    faults = new ArrayList<>(layout.faults());
    stream = open(segments.get(0));
    try {
      format = new AudioFormat(stream.info.samplerate, 1, stream.encoding(), 0);
      broadcast = broadcastOf(segments.get(0));
      include(segments.get(0), stream);
      for (Segment segment : segments.subList(1, segments.size())) {
        try (SndfileStream later = open(segment)) {
          include(segment, later);
        }
      }
    } catch (IOException e) {
      stream.close();
      throw e;
    }
  }

  private void include(Segment segment, SndfileStream opened) throws IOException {
    if (opened.info.samplerate != format.sampleRate()) {
      throw new IOException(
          "its rate changes from %d Hz to %d Hz after %d s, as when files are joined"
              .formatted(
                  format.sampleRate(), opened.info.samplerate, roughFrames / format.sampleRate()));
    }
    if (segment.readMode() == ReadMode.UNCHECKED && opened.foundItCutShort()) {
      faults.add(FileFault.CUT_SHORT);
    }
    long frames = declared(segment, opened);
    boolean known =
        format.frames() >= 0 && frames >= 0 && segment.readMode() != ReadMode.LENGTH_HIDDEN;
    roughFrames += Math.max(0, frames);
    format =
        new AudioFormat(
            format.sampleRate(),
            Math.max(format.channels(), opened.info.channels),
            opened.encoding().bits() > format.encoding().bits()
                ? opened.encoding()
                : format.encoding(),
            known ? roughFrames : AudioFormat.UNKNOWN_LENGTH);
  }

  private static long declared(Segment segment, SndfileStream opened) {
    return segment.frames() == Segment.UNKNOWN ? opened.frames() : segment.frames();
  }

  private SndfileStream open(Segment segment) throws IOException {
    if (segment.readMode() == ReadMode.AS_SAMPLES) {
      try (SndfileStream header = header(segment)) {
        Optional<SndfileStream> rawSamples = header.rawSamples(source(segment.ranges().get(1)));
        if (rawSamples.isPresent()) {
          return rawSamples.get();
        }
      }
    }
    try {
      boolean hidden = segment.readMode() == ReadMode.LENGTH_HIDDEN;
      return new SndfileStream(SndfileInput.of(segment.head(), file, segment.ranges(), hidden));
    } catch (Sndfile.OpenException e) {
      if (segments.size() == 1 && path.toString().matches(KNOWN_BY_NAME)) {
        return new SndfileStream(path);
      }
      throw e;
    }
  }

  private SndfileStream header(Segment segment) throws IOException {
    return new SndfileStream(source(new ByteRange(segment.ranges().get(0).from(), file.length())));
  }

  private SndfileInput source(ByteRange range) {
    return SndfileInput.of("", file, List.of(range), false);
  }

  private Optional<BroadcastChunk> broadcastOf(Segment segment) throws IOException {
    if (segment.readMode() != ReadMode.AS_SAMPLES) {
      return stream.broadcast();
    }
    try (SndfileStream header = header(segment)) {
      return header.broadcast();
    }
  }

  @Override
  public AudioFormat format() {
    return format;
  }

  @Override
  public long roughFrames() {
    return roughFrames;
  }

  @Override
  public int kilobits() {
    return segments.stream().mapToInt(Segment::kilobits).max().orElse(0);
  }

  @Override
  public Tags tags() throws IOException {
    return Tags.read(file);
  }

  @Override
  public Optional<BroadcastChunk> broadcast() {
    return broadcast;
  }

  @Override
  public List<FileFault> faults() {
    return faults;
  }

  @Override
  public int read(float[] samples, int frames) throws IOException {
    int read = 0;
    while (read == 0 && index < segments.size()) {
      read = stream.read(samples, frames);
      done += read;
      if (stream.info.channels < format.channels()) {
        spread(samples, read);
      }
      Optional<String> damage = stream.damage();
      if (read < frames || damage.isPresent()) {
        endSegment(damage);
      }
    }
    return read;
  }

  /** Copies a mono segment to both channels. */
  private static void spread(float[] samples, int frames) {
    for (int n = 2 * frames - 1; n > 0; n--) {
      samples[n] = samples[n / 2];
    }
  }

  private void endSegment(Optional<String> damage) throws IOException {
    Segment segment = segments.get(index);
    long declared = declared(segment, stream);
    // Once a FLAC stream has given its length, what the decoder cannot follow is a stray tag.
    boolean complete = segment.readMode() == ReadMode.TO_THE_END && done == declared;
    if (damage.isPresent() && !complete) {
      throw new DamageException(damage.get());
    }
    if (done < declared - (segment.readMode() == ReadMode.LENGTH_HIDDEN ? MP3_SLACK : 0)) {
      throw new DamageException("it ends before its header says");
    }
    if (segment.readMode() != ReadMode.BY_ITS_HEADER && stream.bytesLeft() > LONGEST_TRAILER) {
      faults.add(FileFault.unread(stream.bytesLeft()));
    }
    stream.close();
    done = 0;
    if (++index < segments.size()) {
      stream = open(segments.get(index));
    }
  }

  /** Leaves the file open, for another decoder. */
  void stop() {
    stream.close();
  }

  @Override
  public void close() throws IOException {
    stop();
    file.close();
  }
}
