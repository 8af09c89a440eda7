package org.panlens.audio.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One link of an Ogg file's chain. */
final class OggStream {
  private static final int OPUS_GRANULES_A_SECOND = 48_000;

  private OggStream() {}

  /** Passes over a link of several streams, such as a video: libsndfile would read only one. */
  static long walk(FileBytes file, long start, Layout layout) throws IOException {
    OggPage first = OggPage.at(file, start).orElse(null);
    if (first == null || !first.isFirst()) {
      return start;
    }
    OggPage last = first;
    OggPage firstOfSound = null;
    while (!last.isLast()) {
      OggPage page = next(file, last.end()).orElse(null);
      if (page != null && page.isFirst() && last.equals(first)) {
        return start;
      }
      if (page == null || page.isFirst()) {
        layout.add(FileFault.ENDS_MID_STREAM);
        layout.add(segment(file, first, firstOfSound, last));
        return page == null ? file.length() : page.start();
      }
      layout.skip(page.start() - last.end());
      if (page.sequence() != last.sequence() + 1 && firstOfSound != null) {
        layout.add(new FileFault("is damaged: pages are missing from it", false));
      }
      firstOfSound = firstOfSound == null && page.granule() > 0 ? page : firstOfSound;
      last = page;
    }
    layout.add(segment(file, first, firstOfSound, last));
    return last.end();
  }

  private static Optional<OggPage> next(FileBytes file, long from) throws IOException {
    Optional<OggPage> page = OggPage.at(file, from);
    for (long at = from; page.isEmpty() && at < file.length(); ) {
      at = file.find("OggS", at + 1);
      page = OggPage.at(file, at);
    }
    return page;
  }

  private static Segment segment(
      FileBytes file, OggPage first, @Nullable OggPage firstOfSound, OggPage last)
      throws IOException {
    boolean vorbis = file.has(first.body(), "\1vorbis");
    // The nominal rate names the encoder's setting, and so gives the same again.
    double bits = vorbis ? (int) file.little(first.body() + 20, 4) : 0;
    if (bits <= 0 && firstOfSound != null) {
      long rate = vorbis ? file.little(first.body() + 12, 4) : OPUS_GRANULES_A_SECOND;
      bits = rate * bitsPerGranule(firstOfSound, last);
    }
    return new Segment(
        Segment.ReadMode.UNCHECKED,
        "",
        List.of(new ByteRange(first.start(), last.end())),
        Segment.UNKNOWN,
        (int) Math.max(0, Math.round(bits / 1000)));
  }

  /** A recording of a broadcast does not start at time 0, so the first page is left out. */
  private static double bitsPerGranule(OggPage first, OggPage last) {
    return last.granule() > first.granule()
        ? 8.0 * (last.end() - first.end()) / (last.granule() - first.granule())
        : 8.0 * (first.end() - first.body()) / first.granule();
  }
}
