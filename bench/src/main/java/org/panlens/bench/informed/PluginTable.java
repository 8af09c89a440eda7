package org.panlens.bench.informed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.panlens.Processor;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;

/** The Informed method in the processor that the plugin runs, off the side file's grid. */
final class PluginTable {
  private static final int OFFSET = 12_345;
  private static final int BLOCK = 256;
  private static final int SEEKS = 20;

  private PluginTable() {}

  static void print(List<Song> songs) throws IOException {
    for (SideCodec codec : List.of(SideCodec.WAVEFORM, SideCodec.PCMV)) {
      Rows rows =
          new Rows(
              codec + ", a stem soloed",
              "studio dB",
              "fine dB",
              "live dB",
              "seeking dB",
              "% refused",
              "% other song",
              "% 0.5 s off");
      Clip other = songs.get(songs.size() - 1).mix();
      for (Song song : songs) {
        PackedSong packet = PackedSong.withSideFile(song, codec);
        SideFile file = SideFile.read(packet.data().get(), song.name());
        Clip mix = packet.mix();
        rows.add(
            song.name(),
            sdr(song, file, Latency.STUDIO),
            sdr(song, file, Latency.FINE),
            sdr(song, file, Latency.LIVE),
            sdrWhileSeeking(song, file),
            share(file, mix, SideStatus.MISMATCH),
            share(file, other, SideStatus.MATCHING),
            share(file, mix.slice(song.sampleRate() / 2 + 999, mix.length()), SideStatus.MATCHING));
        other = mix;
      }
      rows.addMeans();
    }
  }

  private static double sdr(Song song, SideFile file, Latency latency) {
    List<Clip> solos = new ArrayList<>();
    for (int stem = 1; stem <= song.stems().size(); stem++) {
      Processor processor = processor(file, latency, stem);
      processor.locate(-OFFSET);
      Clip session = song.mix().slice(-OFFSET, OFFSET + song.length());
      solos.add(session.through(processor).slice(OFFSET, song.length()));
    }
    return song.meanSdr(solos);
  }

  /** In studio frames, with a jump to a random place every half second. */
  private static double sdrWhileSeeking(Song song, SideFile file) {
    int run = Math.min(song.length(), song.sampleRate() / 2);
    int[] starts = new Random(1).ints(SEEKS, 0, song.length() - run + 1).toArray();
    Song played = song.map(stem -> joined(stem, starts, run));
    List<Clip> solos = new ArrayList<>();
    for (int stem = 1; stem <= song.stems().size(); stem++) {
      Processor processor = processor(file, Latency.STUDIO, stem);
      Clip audio = played.mix().slice(0, played.length() + run);
      for (int seek = 0; seek <= SEEKS; seek++) {
        processor.locate(seek < SEEKS ? starts[seek] : -run);
        processor.process(audio.left, audio.right, audio.left, audio.right, seek * run, run);
      }
      solos.add(audio.slice(processor.latency(), played.length()));
    }
    return played.meanSdr(solos);
  }

  private static Clip joined(Clip clip, int[] starts, int run) {
    Clip joined = new Clip(starts.length * run);
    for (int start : starts) {
      Clip piece = clip.slice(start, run);
      joined.write(piece.left, piece.right, run);
    }
    return joined;
  }

  /** The percentage of the time for which the processor has a status, at the worst latency. */
  private static double share(SideFile file, Clip mix, SideStatus status) {
    return Arrays.stream(Latency.values())
        .mapToDouble(latency -> share(processor(file, latency, 1), mix, status))
        .max()
        .orElseThrow();
  }

  private static double share(Processor processor, Clip mix, SideStatus status) {
    processor.set(Parameters.zone(0).solo(), 0);
    Clip audio = mix.slice(0, mix.length());
    int count = 0;
    for (int at = 0; at + BLOCK <= audio.length(); at += BLOCK) {
      processor.process(audio.left, audio.right, audio.left, audio.right, at, BLOCK);
      count += processor.sideStatus() == status ? 1 : 0;
    }
    return 100.0 * count * BLOCK / audio.length();
  }

  static Processor processor(SideFile file, Latency latency, int stem) {
    Processor processor = new Processor(file.sampleRate(), latency);
    processor.useSide(file);
    processor.set(Parameters.METHOD, Method.INFORMED.ordinal());
    processor.set(Parameters.zone(0).stem(), stem);
    processor.set(Parameters.zone(0).solo(), 1);
    return processor;
  }
}
