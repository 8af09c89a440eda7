package org.panlens.bench.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Csound's ADRess, with the settings of Marinelli and Kirchhoff's comparison. */
public final class Csound {
  /** In samples. */
  public static final int LATENCY = 8192;

  private Csound() {}

  /**
   * The command that writes what lies at a position, -100 to 100, in the input's first seconds, as
   * a mono WAV file. Its document is saved beside that file.
   */
  public static List<String> demix(Path in, int rate, double seconds, double position, Path out)
      throws IOException {
    // Its azimuth is one less the ratio of the softer channel to the louder.
    double ratio = Math.tan((100 - Math.abs(position)) * Math.PI / 400);
    double azimuth = Math.signum(position) * (1 - ratio);
    String document =
        String.format(
            Locale.ROOT,
            """
            <CsoundSynthesizer>
            <CsInstruments>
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
            </CsInstruments>
            <CsScore>
            i "Demix" 0 %.9f
            </CsScore>
            </CsoundSynthesizer>
            """,
            rate,
            in,
            azimuth,
            seconds);
    Path saved = Files.writeString(out.resolveSibling("demix.csd"), document);
    return List.of("csound", "-dWf", "-m0", "-o" + out, saved.toString());
  }
}
