package org.panlens.bench.informed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panlens.audio.Encoding;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;

/** What a side file is still worth after its mix has been changed. */
final class RobustTable {
  /** The samples of silence that an MP3 encoder and decoder put before the sound. */
  private static final int MP3_DELAY = 1105;

  private static final String TONE = "bass=g=4,treble=g=-4";

  private RobustTable() {}

  static void print(List<Song> songs, Scratch scratch) throws IOException {
    for (SideCodec codec : List.of(SideCodec.WAVEFORM, SideCodec.PCMV)) {
      Rows rows =
          new Rows(
              codec + ", image SDR", "as packed", "-20 dB", "MP3 256", "MP3, late", "equalised");
      for (Song song : songs) {
        PackedSong packet = PackedSong.withSideFile(song, codec);
        Clip mix = packet.mix();
        Clip quiet =
            Clip.read(
                mix.times(0.1)
                    .save(
                        scratch.file("quiet.wav"),
                        song.sampleRate(),
                        Encoding.PCM_16,
                        mix.length()));
        Clip mp3 = ffmpeg(song, mix, scratch, "coded.mp3", "-b:a", "256k");
        List<Clip> late = packet.unpack(mp3.slice(-MP3_DELAY, mix.length() + MP3_DELAY));
        // An equaliser changes the stems too, and they are wanted as they now sound.
        Song toned =
            song.map(
                stem -> ffmpeg(song, stem, scratch, "toned.wav", "-af", TONE, "-c:a", "pcm_f32le"));
        rows.add(
            song.name(),
            song.meanSdr(packet.unpack(mix)),
            song.map(stem -> stem.times(0.1)).meanSdr(packet.unpack(quiet)),
            song.meanSdr(packet.unpack(mp3)),
            song.meanSdr(late.stream().map(stem -> stem.slice(MP3_DELAY, mix.length())).toList()),
            toned.meanSdr(packet.unpack(toned.mix())));
      }
      rows.addMeans();
    }
  }

  /** Through a file of this name, made with these options, and back. */
  private static Clip ffmpeg(
      Song song, Clip clip, Scratch scratch, String name, String... options) {
    Path before =
        clip.save(scratch.file("before.wav"), song.sampleRate(), Encoding.FLOAT, clip.length());
    convert(before, scratch.file(name), options);
    convert(scratch.file(name), scratch.file("after.wav"), "-c:a", "pcm_f32le");
    return Clip.read(scratch.file("after.wav")).slice(0, clip.length());
  }

  private static void convert(Path from, Path to, String... options) {
    List<String> command = new ArrayList<>(List.of("ffmpeg", "-y", "-i", from.toString()));
    command.addAll(List.of(options));
    command.add(to.toString());
    Tool.run(command);
  }
}
