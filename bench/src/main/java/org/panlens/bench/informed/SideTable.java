package org.panlens.bench.informed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;

/** Image SDR and rate with a side file, beside Gorlow and Marchand's Table 1. */
final class SideTable {
  private static final Map<String, Map<String, Double>> PAPER =
      Map.of(
          "sisec-bearlin-roads",
              Map.of("vocals", 8.35, "bass", 8.60, "piano", 3.11, "background", 4.74),
          "sisec-tamy", Map.of("vocals", 14.5, "guitar", 14.8));

  private SideTable() {}

  static void print(List<Song> songs) throws IOException {
    Rows rows = new Rows("Side file", "pcmv dB", "kbit/s", "waveform dB", "kbit/s");
    List<Consumer<Rows>> sources = new ArrayList<>();
    for (Song song : songs) {
      PackedSong pcmv = PackedSong.withSideFile(song, SideCodec.PCMV);
      PackedSong waveform = PackedSong.withSideFile(song, SideCodec.WAVEFORM);
      List<Clip> byPcmv = pcmv.unpack(pcmv.mix());
      List<Clip> byWaveform = waveform.unpack(waveform.mix());
      rows.add(
          song.name(),
          song.meanSdr(byPcmv),
          pcmv.packed().kilobitsPerSecond(),
          song.meanSdr(byWaveform),
          waveform.packed().kilobitsPerSecond());
      for (int n = 0; n < song.stems().size(); n++) {
        String name = song.name() + " " + song.names().get(n);
        Double paper = PAPER.getOrDefault(song.name(), Map.of()).get(song.names().get(n));
        double first = song.stems().get(n).sdrOf(byPcmv.get(n));
        double second = song.stems().get(n).sdrOf(byWaveform.get(n));
        if (paper != null) {
          sources.add(table -> table.add(name, paper, first, second));
        }
      }
    }
    rows.addMeans();
    Rows bySource = new Rows("The paper's sources", "paper dB", "pcmv dB", "waveform dB");
    sources.forEach(source -> source.accept(bySource));
  }
}
