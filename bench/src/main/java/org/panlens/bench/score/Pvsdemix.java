package org.panlens.bench.score;

import java.io.IOException;
import java.nio.file.Path;
import org.panlens.audio.Encoding;
import org.panlens.bench.command.Csound;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Scratch;

/** Csound's ADRess as an entrant: its mono result is panned back to where it came from. */
final class Pvsdemix implements Separator {
  @Override
  public Clip separate(Clip mix, int sampleRate, double position) throws IOException {
    int length = mix.length() + 2 * Csound.LATENCY;
    try (Scratch scratch = new Scratch()) {
      Path in =
          mix.slice(0, length).save(scratch.file("in.wav"), sampleRate, Encoding.FLOAT, length);
      Path out = scratch.file("out.wav");
      Tool.run(Csound.demix(in, sampleRate, (double) length / sampleRate, position, out));
      return Trial.pan(Clip.read(out).slice(Csound.LATENCY, mix.length()).left, position);
    }
  }
}
