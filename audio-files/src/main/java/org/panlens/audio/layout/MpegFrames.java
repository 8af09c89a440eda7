package org.panlens.audio.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.panlens.audio.layout.Segment.ReadMode;

/**
 * Counts the frames of one MP3 stream. The first may be an info frame (Xing, Info or VBRI), which
 * holds no sound but says how many follow. Another info frame or a tag starts a new stream.
 */
final class MpegFrames {
  /** Other bytes hardly ever pass for so many frames in a row. */
  private static final int IN_A_ROW = 4;

  private static final int NEAR = 1 << 20;
  private static final long NO_INFO_FRAME = -1;
  private static final int VBRI = 36;

  private final FileBytes file;
  private final MpegHeader first;
  private final List<ByteRange> ranges = new ArrayList<>();
  private long count;

  private MpegFrames(FileBytes file, MpegHeader first) {
    this.file = file;
    this.first = first;
  }

  static boolean beginAt(FileBytes file, long start) throws IOException {
    MpegHeader first = MpegHeader.at(file, start);
    long at = start;
    for (int n = 0; n < IN_A_ROW; n++) {
      MpegHeader header = MpegHeader.at(file, at);
      if (!header.continues(first)) {
        return n > 0 && (at == file.length() || OuterTags.skip(file, at) > at);
      }
      at += header.bytes();
    }
    return true;
  }

  /** Where frames begin soon after a place, or the file's length. */
  static long findNear(FileBytes file, long from) throws IOException {
    long limit = Math.min(file.length(), from + NEAR);
    long at = find(file, from, limit);
    while (at < limit && !beginAt(file, at)) {
      at = find(file, OuterTags.skip(file, at), limit);
    }
    return at < limit ? at : file.length();
  }

  /** The next place of frames or an ID3v2 tag, or the limit. */
  private static long find(FileBytes file, long from, long limit) throws IOException {
    long at = from;
    while (at < limit
        && !(file.at(at) == 0xFF && beginAt(file, at))
        && OuterTags.id3v2Size(file, at) == 0) {
      at++;
    }
    return at;
  }

  static long walk(FileBytes file, long start, long limit, Layout layout) throws IOException {
    MpegFrames frames = new MpegFrames(file, MpegHeader.at(file, start));
    long declared = frames.declaredAt(start);
    long sound = declared == NO_INFO_FRAME ? start : start + frames.first.bytes();
    long end = frames.follow(sound, Math.min(limit, OuterTags.skipBack(file, limit)), layout);
    // Some encoders count the info frame too.
    if (frames.count < declared - 1) {
      layout.add(FileFault.CUT_SHORT);
    }
    if (frames.count > 0 || layout.segments().isEmpty()) {
      layout.add(frames.segment(new ByteRange(start, sound), declared));
    }
    return Math.max(end, start + 1);
  }

  /** Collects runs of frames, across damage, and gives the end of the last. */
  private long follow(long from, long limit, Layout layout) throws IOException {
    for (long at = from; ; ) {
      long end = run(at, limit);
      if (end >= limit || OuterTags.skip(file, end) > end || Layout.beginsAt(file, end)) {
        return end;
      }
      MpegHeader header = MpegHeader.at(file, end);
      if (header.continues(first) && end + header.bytes() > limit) {
        layout.add(FileFault.ENDS_MID_STREAM);
        return limit;
      }
      at = find(file, end, limit);
      if (at == limit) {
        return end;
      }
      layout.skip(at - end);
      if (!belongs(at) || at + MpegHeader.at(file, at).bytes() > limit) {
        return at;
      }
    }
  }

  private long run(long from, long limit) throws IOException {
    long at = from;
    for (long next; belongs(at) && (next = at + MpegHeader.at(file, at).bytes()) <= limit; ) {
      at = next;
      count++;
    }
    ranges.add(new ByteRange(from, at));
    return at;
  }

  private boolean belongs(long at) throws IOException {
    return MpegHeader.at(file, at).continues(first) && declaredAt(at) == NO_INFO_FRAME;
  }

  private long declaredAt(long frame) throws IOException {
    long xing = frame + first.endOfSideInformation();
    if (file.has(xing, "Xing") || file.has(xing, "Info")) {
      return (file.at(xing + 7) & 1) == 0 ? 0 : file.big(xing + 8, 4);
    }
    return file.has(frame + VBRI, "VBRI") ? file.big(frame + VBRI + 14, 4) : NO_INFO_FRAME;
  }

  /** The decoder takes the encoder's delay from an info frame, but also stops where it says. */
  private Segment segment(ByteRange infoFrame, long declared) throws IOException {
    long samples = count * first.samples();
    double bits = 8.0 * ranges.stream().mapToLong(ByteRange::size).sum();
    int kilobits = (int) Math.round(bits * first.sampleRate() / Math.max(1, samples) / 1000);
    if (declared >= count) {
      ranges.add(0, infoFrame);
    }
    return declared == count && !file.has(infoFrame.from() + VBRI, "VBRI")
        ? new Segment(ReadMode.BY_ITS_HEADER, "", ranges, Segment.UNKNOWN, kilobits)
        : new Segment(ReadMode.LENGTH_HIDDEN, "", ranges, samples, kilobits);
  }
}
