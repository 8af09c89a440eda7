package org.panlens.bench.score;

import java.io.IOException;
import org.panlens.Processor;
import org.panlens.bench.song.Clip;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/** Something that is asked for the source at a position, and answers with its stereo image. */
interface Separator {
  Clip separate(Clip mix, int sampleRate, double position) throws IOException;

  /** Panlens with these settings, and its first zone aimed and soloed. */
  static Separator soloing(Settings settings) {
    return (mix, sampleRate, position) -> {
      Processor processor = new Processor(sampleRate, settings);
      processor.set(Parameters.zone(0).position(), position);
      processor.set(Parameters.zone(0).solo(), 1);
      return mix.through(processor);
    };
  }
}
