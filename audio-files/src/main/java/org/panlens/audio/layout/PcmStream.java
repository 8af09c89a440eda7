package org.panlens.audio.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.panlens.audio.layout.Segment.ReadMode;

/** Checks the size in a {@link PcmHeader} against the file, and finds where the samples end. */
public final class PcmStream {
  private static final long SIZES_WRAP = 1L << 32;
  private static final long LARGEST_CUT_CHUNK = 1 << 24;

  private PcmStream() {}

  static long walk(FileBytes file, PcmHeader header, Layout layout) throws IOException {
    long present = file.length() - header.samples();
    long size = header.size();
    boolean endsWell = size <= present && endsAt(file, header, size);
    while (!endsWell && size <= present - SIZES_WRAP) {
      size += SIZES_WRAP;
      endsWell = endsAt(file, header, size);
    }
    if (!endsWell && header.sizeIsPlaceholder()) {
      size = Math.max(0, OuterTags.skipBack(file, file.length()) - header.samples());
    } else if (!endsWell) {
      size = Math.min(header.size(), present);
      if (header.size() - present > 1) {
        layout.add(FileFault.CUT_SHORT);
      }
    }
    ByteRange samples = new ByteRange(header.samples(), header.samples() + size);
    long end = afterChunks(file, header.style(), samples.to());
    long frames = header.holdsMpeg() ? MpegFrames.findNear(file, samples.from()) : samples.to();
    if (frames < samples.to()) {
      while (frames < samples.to()) {
        frames = MpegFrames.findNear(file, MpegFrames.walk(file, frames, samples.to(), layout));
      }
    } else if (size == header.size()) {
      layout.add(Segment.of(ReadMode.BY_ITS_HEADER, new ByteRange(header.start(), end)));
    } else {
      layout.add(withAWrongSize(file, header, samples));
    }
    return end;
  }

  /** libsndfile will not even read the header of such a CAF file, so that gets the true size. */
  private static Segment withAWrongSize(FileBytes file, PcmHeader header, ByteRange samples)
      throws IOException {
    if (header.style() != Chunk.Style.CAF || samples.from() > LARGEST_CUT_CHUNK) {
      return Segment.of(
          ReadMode.AS_SAMPLES, new ByteRange(header.start(), samples.from()), samples);
    }
    // The samples follow the size and a count of edits.
    byte[] head = file.copy(header.start(), (int) (samples.from() - header.start()));
    ByteBuffer.wrap(head).putLong(head.length - 12, samples.size() + 4);
    return new Segment(
        ReadMode.BY_ITS_HEADER, new String(head, ISO_8859_1), List.of(samples), Segment.UNKNOWN, 0);
  }

  /** How many of the bytes that follow a WAV file's samples are neither chunks nor tags. */
  public static long strayBytesIn(FileBytes tail) throws IOException {
    long stray =
        tail.length() - Layout.skipTagsAndPadding(tail, afterChunks(tail, Chunk.Style.RIFF, 0));
    return stray < Layout.NEGLIGIBLE_BYTES ? 0 : stray;
  }

  /** Whether only chunks, tags or another file follow so many bytes of samples. */
  private static boolean endsAt(FileBytes file, PcmHeader header, long size) throws IOException {
    long end = afterChunks(file, header.style(), header.samples() + size);
    return end + 1 >= OuterTags.skipBack(file, file.length())
        || Layout.beginsAt(file, OuterTags.skip(file, end));
  }

  /** Programs differ in whether they pad a chunk, so zeros before a name are passed over. */
  private static long afterChunks(FileBytes file, Chunk.Style style, long from) throws IOException {
    for (long end = from; ; ) {
      long at = end;
      while (at < file.length() && at - end < style.padded(1) - 1 && file.at(at) == 0) {
        at++;
      }
      Chunk chunk = style.at(file, at);
      if (Layout.beginsAt(file, at)) {
        return at;
      }
      if (at == file.length() || !chunk.id().matches("\\w[\\w ]{3}")) {
        return end;
      }
      if (!chunk.isWholeIn(file)) {
        return chunk.size() > 0 && chunk.size() < LARGEST_CUT_CHUNK ? file.length() : end;
      }
      end = chunk.body() + chunk.size();
    }
  }
}
