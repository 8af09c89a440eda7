package org.panlens.audio.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Accounts for every byte of a file: as a stream, a tag, padding or a fault. */
public final class Layout {
  /** Fewer stray bytes than this hold no sound to speak of. */
  static final int NEGLIGIBLE_BYTES = 128;

  /** How the ids of an ASF file and of its properties start. */
  private static final String ASF = "0&\262u\216f\317\21";

  private static final String ASF_PROPERTIES = "\241\334\253\214G\251\317\21";

  private final FileBytes file;
  private final List<Segment> segments = new ArrayList<>();
  private final List<FileFault> faults = new ArrayList<>();
  private long skipped;

  private Layout(FileBytes file) {
    this.file = file;
  }

  /**
   * Walks a file.
   *
   * @param saysMp3 whether its name does, so that frames are looked for behind other bytes
   */
  public static Layout of(FileBytes file, boolean saysMp3) throws IOException {
    Layout layout = new Layout(file);
    long start = OuterTags.skip(file, 0);
    long end = layout.stream(start);
    if (end == start && (saysMp3 || start > 0)) {
      long frames = MpegFrames.findNear(file, start);
      end = frames < file.length() ? layout.stream(frames) : start;
    }
    if (end == start) {
      layout.add(Segment.of(Segment.ReadMode.UNCHECKED, new ByteRange(start, file.length())));
      layout.checkAsfSize();
    } else {
      layout.rest(end);
    }
    return layout;
  }

  /** In the order of their sound. */
  public List<Segment> segments() {
    return segments;
  }

  public List<FileFault> faults() {
    return List.copyOf(faults);
  }

  void add(Segment segment) {
    segments.add(segment);
  }

  void add(FileFault fault) {
    faults.add(fault);
  }

  /** Notes damage within a stream. */
  void skip(long bytes) {
    skipped += bytes;
  }

  /** Whether a file of a kind that is known here begins at a place. */
  static boolean beginsAt(FileBytes file, long at) throws IOException {
    return PcmHeader.beginsAt(file, at)
        || FlacStream.beginsAt(file, at)
        || OggPage.at(file, at).filter(OggPage::isFirst).isPresent();
  }

  /** The first place from this one on that is no tag and no padding. */
  static long skipTagsAndPadding(FileBytes file, long from) throws IOException {
    for (long at = from; ; at++) {
      at = OuterTags.skip(file, at);
      while (at + 1 < file.length() && file.at(at) == 0 && file.at(at + 1) == 0) {
        at++;
      }
      if (at == file.length() || file.at(at) != 0) {
        return at;
      }
    }
  }

  /** ffmpeg reads a WMA file that is cut short without a word. */
  private void checkAsfSize() throws IOException {
    if (file.has(0, ASF) && file.little(file.find(ASF_PROPERTIES, 0) + 40, 8) > file.length()) {
      add(FileFault.CUT_SHORT);
    }
  }

  private void rest(long from) throws IOException {
    long end = OuterTags.skipBack(file, file.length());
    long at = skipTagsAndPadding(file, from);
    for (long next; at < end && (next = stream(at)) > at; ) {
      at = skipTagsAndPadding(file, next);
    }
    if (end - at >= NEGLIGIBLE_BYTES) {
      add(FileFault.unread(end - at));
    }
    if (skipped > 0) {
      add(FileFault.skipped(skipped));
    }
  }

  /** Adds the stream that begins at a place, if there is one, and gives its end. */
  private long stream(long at) throws IOException {
    Optional<PcmHeader> header = PcmHeader.at(file, at);
    if (header.isPresent()) {
      return PcmStream.walk(file, header.get(), this);
    }
    if (FlacStream.beginsAt(file, at)) {
      return FlacStream.walk(file, at, this);
    }
    if (file.has(at, "OggS")) {
      return OggStream.walk(file, at, this);
    }
    return MpegFrames.beginAt(file, at) ? MpegFrames.walk(file, at, file.length(), this) : at;
  }
}
