package org.panlens.cli.audio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panlens.PanlensException;

/** A kind of audio file. */
public enum Container {
  WAV(0x010000, "wav", "wave", "bwf"),
  RF64(0x220000, "rf64"),
  W64(0x0B0000, "w64"),
  AIFF(0x020000, "aiff", "aif", "aifc"),
  CAF(0x180000, "caf"),
  FLAC(0x170000, "flac"),
  OGG(0x200000, "ogg", "oga"),
  MP3(0x230000, "mp3");

  private static final List<Integer> MP3_RATES =
      List.of(8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);

  final int code;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Container(int code, String... extensions) {
    this.code = code;
    this.extensions = List.of(extensions);
  }

  /** The kind that a file's name asks for; WAV if it has no extension. */
  static Container forName(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    if (!name.contains(".")) {
      return WAV;
    }
    String extension = name.substring(name.lastIndexOf('.') + 1);
    Optional<Container> found =
        Arrays.stream(values()).filter(c -> c.extensions.contains(extension)).findFirst();
    if (found.isEmpty()) {
      String known =
          Arrays.stream(values())
              .map(c -> "." + c.extensions.get(0))
              .collect(Collectors.joining(", "));
      throw new PanlensException("cannot write " + file + ": its name must end in one of " + known);
    }
    return found.get();
  }

  /** Whether its encoder takes the rate. libsndfile would refuse the others without saying why. */
  boolean holdsRate(int hertz) {
    return switch (this) {
      case FLAC -> hertz <= 0xFFFF || hertz % 10 == 0; // a frame's header has 16 bits for it
      case OGG -> hertz <= 200_000;
      case MP3 -> MP3_RATES.contains(hertz);
      default -> true;
    };
  }

  /**
   * Whether libsndfile writes this pair. It would also put MP3 in a WAV file, but only reads it.
   */
  boolean holds(Encoding encoding) {
    if ((encoding == Encoding.MP3) != (this == MP3)) {
      return false;
    }
    Sndfile.Info info = new Sndfile.Info();
    info.samplerate = 48_000;
    info.channels = 2;
    info.format = code | encoding.code;
    return Sndfile.sf_format_check(info) != 0;
  }
}
