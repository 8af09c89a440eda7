package org.panlens.bench.score;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Scratch;
import org.panlens.cli.audio.Encoding;

/** Csound's ADRess, with the settings of Marinelli and Kirchhoff's comparison. */
final class Pvsdemix implements Separator {
  private static final int LATENCY = 8192;

  @Override
  public Clip separate(Clip mix, int sampleRate, double position) throws IOException {
    // Its azimuth is one less the ratio of the softer channel to the louder.
    double ratio = Math.tan((100 - Math.abs(position)) * Math.PI / 400);
    double azimuth = Math.signum(position) * (1 - ratio);
    int length = mix.length() + 2 * LATENCY;
    try (Scratch scratch = new Scratch()) {
      Path in =
          mix.slice(0, length).save(scratch.file("in.wav"), sampleRate, Encoding.FLOAT, length);
      Path out = scratch.file("out.wav");
      Path orchestra = scratch.file("demix.orc");
      Path score = scratch.file("demix.sco");
      Files.writeString(orchestra, orchestra(sampleRate, in, azimuth));
      Files.writeString(score, "i \"Demix\" 0 " + (double) length / sampleRate + "\n");
      Tool.run(List.of("csound", "-dWf", "-m0", "-o" + out, "" + orchestra, "" + score));
      return Trial.pan(Clip.read(out).slice(LATENCY, mix.length()).left, position);
    }
  }

  private static String orchestra(int sampleRate, Path in, double azimuth) {
    return String.format(
        Locale.ROOT,
        """
        sr = %d
        ksmps = 64
        nchnls = 1
        0dbfs = 1
        instr Demix
          aMixL, aMixR diskin2 "%s", 1
          fMixL pvsanal aMixL, 4096, 2048, 4096, 1
          fMixR pvsanal aMixR, 4096, 2048, 4096, 1
          fPart pvsdemix fMixL, fMixR, %.9f, 60, 300
          out pvsynth(fPart)
        endin
        """,
        sampleRate,
        in,
        azimuth);
  }
}
