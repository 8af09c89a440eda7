package org.panlens.audio.layout;

import java.io.IOException;
import java.util.Optional;
import org.panlens.audio.layout.Chunk.Style;

/**
 * What the header of a WAV, RF64, W64, AIFF, CAF or AU file says of its samples.
 *
 * @param start where the file begins
 * @param samples where they begin
 * @param size their bytes
 * @param holdsMpeg whether they are MP3 frames after all
 */
public record PcmHeader(Style style, long start, long samples, long size, boolean holdsMpeg) {
  private static final long TOO_LARGE = 0xFFFFFFFFL;

  /** What SoX, GStreamer, arecord and ffmpeg write for "unknown", give or take a header. */
  private static final long[] PLACEHOLDERS = {0x7F000000L, 0x7FFF0000L, 0x80000000L, TOO_LARGE};

  private static final int NEAR = 0x2000;

  /** Empty for another kind of file, and where damage hides the samples. */
  public static Optional<PcmHeader> at(FileBytes file, long start) throws IOException {
    if (!beginsAt(file, start)) {
      return Optional.empty();
    }
    return switch (file.text(start, 4)) {
      case "RIFX", "FORM" -> find(file, Style.IFF, start, 12);
      case "riff" -> find(file, Style.W64, start, 40);
      case "caff" -> find(file, Style.CAF, start, 8);
      case ".snd" -> {
        long samples = Math.min(start + Math.max(24, file.big(start + 4, 4)), file.length());
        yield Optional.of(new PcmHeader(Style.IFF, start, samples, file.big(start + 8, 4), false));
      }
      default -> find(file, Style.RIFF, start, 12);
    };
  }

  static boolean beginsAt(FileBytes file, long at) throws IOException {
    return switch (file.text(at, 4)) {
      case "RIFF", "RIFX", "RF64", "BW64" -> file.has(at + 8, "WAVE");
      case "FORM" -> file.has(at + 8, "AIF");
      case "riff" -> file.has(at + 24, "wave");
      case "caff", ".snd" -> true;
      default -> false;
    };
  }

  private static Optional<PcmHeader> find(FileBytes file, Style style, long start, int first)
      throws IOException {
    long longSize = TOO_LARGE;
    boolean mpeg = false;
    for (Chunk chunk = style.at(file, start + first);
        chunk.body() <= file.length();
        chunk = style.at(file, chunk.next())) {
      if (chunk.id().equals("data") || chunk.id().equals("SSND")) {
        long lead =
            chunk.id().equals("SSND") ? 8 + file.big(chunk.body(), 4) : style == Style.CAF ? 4 : 0;
        long size = chunk.size() == TOO_LARGE ? longSize : chunk.size() - lead;
        long samples = Math.min(chunk.body() + lead, file.length());
        return Optional.of(new PcmHeader(style, start, samples, Math.max(0, size), mpeg));
      }
      if (!chunk.isWholeIn(file)) {
        break;
      }
      if (chunk.id().equals("ds64")) {
        longSize = file.little(chunk.body() + 8, 8);
      } else if (chunk.id().equals("fmt ")) {
        long codec = style.number(file, chunk.body(), 2);
        mpeg = codec == 0x50 || codec == 0x55;
      }
    }
    return Optional.empty();
  }

  /** Whether the size may be what a program writes before it knows. */
  public boolean sizeIsPlaceholder() {
    for (long placeholder : PLACEHOLDERS) {
      if (Math.abs(size - placeholder) <= NEAR) {
        return true;
      }
    }
    return size == 0 || size > Long.MAX_VALUE / 4;
  }
}
