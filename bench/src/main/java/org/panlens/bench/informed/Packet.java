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
import org.panlens.internal.informed.format.Codec;
import org.panlens.internal.informed.format.Header;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.mark.MarkReader;
import org.panlens.internal.informed.pack.Packed;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.Track;
import org.panlens.internal.informed.unpack.Unpacker;

/** A song, packed in memory. */
record Packet(Packed packed, Clip mix, Supplier<InputStream> data) {
  static Packet withSideFile(Song song, Codec codec) throws IOException {
    Clip mix = new Clip(song.length());
    ByteArrayOutputStream side = new ByteArrayOutputStream();
    Packed packed = packer(song, codec).toSideFile(mix, side);
    return new Packet(packed, mix, () -> new ByteArrayInputStream(side.toByteArray()));
  }

  static Packet embedded(Song song, Codec codec, Scratch scratch) throws IOException {
    Clip mix = new Clip(song.length());
    Packed packed = packer(song, codec).embed(mix, scratch.file("data"));
    return new Packet(packed, mix, () -> new MarkReader(mix.source(), song.name()));
  }

  /** The stems that the data takes out of a mix, which need not be the one that was packed. */
  List<Clip> unpack(Clip heard) {
    Header header = packed.header();
    List<Clip> stems = header.stems().stream().map(stem -> new Clip(heard.length())).toList();
    new Unpacker(new SideReader(data.get(), "the data"))
        .unpack(heard.source(), "the mix", header.sampleRate(), stems);
    return stems;
  }

  private static Packer packer(Song song, Codec codec) {
    List<Track> tracks =
        IntStream.range(0, song.stems().size())
            .mapToObj(
                n -> new Track(song.names().get(n), song.sampleRate(), song.stems().get(n)::source))
            .toList();
    return new Packer(tracks, codec, null);
  }
}
