package org.panlens.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;
import org.panlens.internal.io.FileKinds;

/**
 * Finds the tracks that run into each other: they follow each other by name, have the same rate and
 * channels, and have sound that runs across the cut. Several threads may ask at once.
 */
final class Neighbours {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");
  private static final int MOST_DIGITS = 20;
  private static final int BLOCK = 16_384;

  private final ReadOptions readOptions;
  private final List<Path> byName;
  private final Map<Path, Integer> indexOf = new HashMap<>();

  /** The cut after each file but the last. */
  private final List<Cut> cuts = new ArrayList<>();

  Neighbours(Collection<Path> files, ReadOptions readOptions) {
    this.readOptions = readOptions;
    Map<Path, String> keys = new HashMap<>();
    files.forEach(file -> keys.put(file, sortKey(file)));
    Comparator<Path> order = Comparator.comparing(file -> String.valueOf(keys.get(file)));
    byName = keys.keySet().stream().sorted(order.thenComparing(Comparator.naturalOrder())).toList();
    for (int n = 0; n < byName.size(); n++) {
      indexOf.put(byName.get(n), n);
      if (n > 0) {
        cuts.add(new Cut(byName.get(n - 1), byName.get(n)));
      }
    }
  }

  /** One of the files, with all that it is joined to, in order. */
  List<Path> tracksAround(Path file) {
    int first = indexOf.getOrDefault(file, 0);
    int last = first;
    while (first > 0 && cuts.get(first - 1).isGapless()) {
      first--;
    }
    while (last < cuts.size() && cuts.get(last).isGapless()) {
      last++;
    }
    return byName.subList(first, last + 1);
  }

  /** As a file manager sorts: folder by folder, in any letter case, and 9 before 10. */
  private static String sortKey(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    String name = FileNames.withoutExtension(String.valueOf(absolute.getFileName()));
    return NUMBER
        .matcher((absolute.getParent() + "\0" + name).toLowerCase(Locale.ROOT))
        .replaceAll(n -> "0".repeat(Math.max(0, MOST_DIGITS - n.group().length())) + n.group());
  }

  /** Judged once, when first asked about, since that can take a reading of the earlier file. */
  private final class Cut {
    private final Path earlier;
    private final Path later;
    private @Nullable Boolean gapless;

    Cut(Path earlier, Path later) {
      this.earlier = earlier;
      this.later = later;
    }

    synchronized boolean isGapless() {
      if (gapless == null) {
        gapless = FileKinds.isFile(earlier) && FileKinds.isFile(later) && judge();
      }
      return gapless;
    }

    private boolean judge() {
      try (AudioReader next = AudioReader.open(later, readOptions)) {
        AudioFormat format = next.format();
        Continuity continuity = new Continuity(format.sampleRate());
        float[][] start = new float[2][continuity.window()];
        start = slice(start, 0, next.read(start[0], start[1], continuity.window()));
        boolean joined =
            continuity.hasSound(start) && continuity.runsAcross(endOfEarlier(format), start);
        if (joined) {
          lastFrames(next, 0); // Damage further on would fail the tracks that it is joined to.
        }
        return joined;
      } catch (RuntimeException unreadable) {
        return false; // The file's own job reports it.
      }
    }

    /** Nothing, if it has another rate or other channels. */
    private float[][] endOfEarlier(AudioFormat wanted) {
      try (AudioReader in = AudioReader.open(earlier, readOptions)) {
        int rate = in.format().sampleRate();
        boolean alike = rate == wanted.sampleRate() && in.format().channels() == wanted.channels();
        return alike ? lastFrames(in, new Continuity(rate).window()) : new float[2][0];
      }
    }
  }

  /** Reads to the end, and keeps the last frames. */
  private static float[][] lastFrames(AudioReader in, int wanted) {
    float[][] block = new float[2][BLOCK];
    float[][] last = new float[2][wanted];
    long total = 0;
    for (int count = BLOCK; count == BLOCK; total += count) {
      count = in.read(block[0], block[1], BLOCK);
      int fresh = Math.min(count, wanted);
      for (int channel = 0; channel < 2; channel++) {
        System.arraycopy(last[channel], fresh, last[channel], 0, wanted - fresh);
        System.arraycopy(block[channel], count - fresh, last[channel], wanted - fresh, fresh);
      }
    }
    return slice(last, (int) Math.max(0, wanted - total), wanted);
  }

  private static float[][] slice(float[][] channels, int from, int to) {
    return new float[][] {
      Arrays.copyOfRange(channels[0], from, to), Arrays.copyOfRange(channels[1], from, to)
    };
  }
}
