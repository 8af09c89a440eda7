package org.panlens.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panlens.audio.layout.Bytes;
import org.panlens.audio.layout.Fault;
import org.panlens.audio.layout.Layout;
import org.panlens.audio.layout.Part;
import org.panlens.audio.layout.Part.Reading;
import org.panlens.audio.layout.Span;
import org.panlens.audio.tags.Tags;

/** Decodes the parts of a file one after another, and holds each to what is known of it. */
final class SndfileDecoder implements Decoder {
  private static final String KNOWN_BY_NAME = "(?is).*\\.(au|snd|vox[68]?|gsm|sd2)";

  /** Decoders leave a trailer unread. More than this is taken for sound. */
  private static final int LONGEST_TRAILER = 4096;

  /** An MP3 decoder holds back its delay and the encoder's padding. */
  private static final int MP3_SLACK = 4 * 1152;

  private final Path path;
  private final Bytes file;
  private final List<Part> parts;
  private final List<Fault> faults;
  private final Optional<Broadcast> broadcast;
  private AudioFormat format;
  private long roughFrames;
  private SndfileStream stream;
  private int index;
  private long done;

  /**
   * Looks at every part's header.
   *
   * @throws Sndfile.Refusal if the file is none of libsndfile's
   */
  SndfileDecoder(Path path, Bytes file, Layout layout) throws IOException {
    this.path = path;
    this.file = file;
    parts = layout.parts();
    faults = new ArrayList<>(layout.faults());
    stream = open(parts.get(0));
    try {
      format = new AudioFormat(stream.info.samplerate, 1, stream.encoding(), 0);
      broadcast = broadcastOf(parts.get(0));
      include(parts.get(0), stream);
      for (Part part : parts.subList(1, parts.size())) {
        try (SndfileStream later = open(part)) {
          include(part, later);
        }
      }
    } catch (IOException e) {
      stream.close();
      throw e;
    }
  }

  private void include(Part part, SndfileStream opened) throws IOException {
    if (opened.info.samplerate != format.sampleRate()) {
      throw new IOException(
          "its rate changes from %d Hz to %d Hz after %d s, as when files are joined"
              .formatted(
                  format.sampleRate(), opened.info.samplerate, roughFrames / format.sampleRate()));
    }
    if (part.reading() == Reading.UNCHECKED && opened.foundItCutShort()) {
      faults.add(Fault.CUT_SHORT);
    }
    long frames = promised(part, opened);
    boolean known = format.frames() >= 0 && frames >= 0 && part.reading() != Reading.UNMEASURED;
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

  private static long promised(Part part, SndfileStream opened) {
    return part.frames() == Part.UNKNOWN ? opened.frames() : part.frames();
  }

  private SndfileStream open(Part part) throws IOException {
    if (part.reading() == Reading.AS_SAMPLES) {
      try (SndfileStream header = header(part)) {
        Optional<SndfileStream> bare = header.bare(source(part.spans().get(1)));
        if (bare.isPresent()) {
          return bare.get();
        }
      }
    }
    try {
      boolean hidden = part.reading() == Reading.UNMEASURED;
      return new SndfileStream(Source.of(part.head(), file, part.spans(), hidden));
    } catch (Sndfile.Refusal e) {
      if (parts.size() == 1 && path.toString().matches(KNOWN_BY_NAME)) {
        return new SndfileStream(path);
      }
      throw e;
    }
  }

  private SndfileStream header(Part part) throws IOException {
    return new SndfileStream(source(new Span(part.spans().get(0).from(), file.length())));
  }

  private Source source(Span span) {
    return Source.of("", file, List.of(span), false);
  }

  private Optional<Broadcast> broadcastOf(Part part) throws IOException {
    if (part.reading() != Reading.AS_SAMPLES) {
      return stream.broadcast();
    }
    try (SndfileStream header = header(part)) {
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
    return parts.stream().mapToInt(Part::kilobits).max().orElse(0);
  }

  @Override
  public Tags tags() throws IOException {
    return Tags.read(file);
  }

  @Override
  public Optional<Broadcast> broadcast() {
    return broadcast;
  }

  @Override
  public List<Fault> faults() {
    return faults;
  }

  @Override
  public int read(float[] samples, int frames) throws IOException {
    int read = 0;
    while (read == 0 && index < parts.size()) {
      read = stream.read(samples, frames);
      done += read;
      if (stream.info.channels < format.channels()) {
        spread(samples, read);
      }
      Optional<String> damage = stream.damage();
      if (read < frames || damage.isPresent()) {
        endPart(damage);
      }
    }
    return read;
  }

  /** A mono part among stereo ones. */
  private static void spread(float[] samples, int frames) {
    for (int n = 2 * frames - 1; n > 0; n--) {
      samples[n] = samples[n / 2];
    }
  }

  private void endPart(Optional<String> damage) throws IOException {
    Part part = parts.get(index);
    long promised = promised(part, stream);
    // Once a FLAC stream has given its length, what the decoder cannot follow is a stray tag.
    boolean complete = part.reading() == Reading.TO_THE_END && done == promised;
    if (damage.isPresent() && !complete) {
      throw new Damage(damage.get());
    }
    if (done < promised - (part.reading() == Reading.UNMEASURED ? MP3_SLACK : 0)) {
      throw new Damage("it ends before its header says");
    }
    if (part.reading() != Reading.BY_ITS_HEADER && stream.bytesLeft() > LONGEST_TRAILER) {
      faults.add(Fault.unread(stream.bytesLeft()));
    }
    stream.close();
    done = 0;
    if (++index < parts.size()) {
      stream = open(parts.get(index));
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
