package org.panlens.bench.informed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Scratch;
import org.panlens.bench.song.Song;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.mark.WatermarkReader;
import org.panlens.internal.informed.pack.PackResult;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.internal.informed.unpack.Unpacker;

/** A song, packed in memory. */
record PackedSong(PackResult packed, Clip mix, Supplier<InputStream> data) {
  static PackedSong withSideFile(Song song, SideCodec codec) throws IOException {
    Clip mix = new Clip(song.length());
    ByteArrayOutputStream side = new ByteArrayOutputStream();
    PackResult packed = packer(song, codec).toSideFile(mix, side);
    return new PackedSong(packed, mix, () -> new ByteArrayInputStream(side.toByteArray()));
  }

  static PackedSong embedded(Song song, SideCodec codec, Scratch scratch) throws IOException {
    Clip mix = new Clip(song.length());
    PackResult packed = packer(song, codec).embed(mix, scratch.file("data"));
    return new PackedSong(packed, mix, () -> new WatermarkReader(mix.source(), song.name()));
  }

  /** The stems that the data takes out of a mix, which need not be the one that was packed. */
  List<Clip> unpack(Clip heard) {
    SideHeader header = packed.header();
    List<Clip> stems = header.stems().stream().map(stem -> new Clip(heard.length())).toList();
    new Unpacker(new SideReader(data.get(), "the data"))
        .unpack(heard.source(), "the mix", header.sampleRate(), stems);
    return stems;
  }

  private static Packer packer(Song song, SideCodec codec) {
    List<StemInput> tracks =
        IntStream.range(0, song.stems().size())
            .mapToObj(
                n ->
                    new StemInput(
                        song.names().get(n), song.sampleRate(), song.stems().get(n)::source))
            .toList();
    return new Packer(tracks, codec, null);
  }
}
