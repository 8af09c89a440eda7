package org.panlens.internal.informed;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideFileFuzzer;
import org.panlens.internal.informed.mark.MarkFuzzer;
import org.panlens.testing.Fuzzing;

class FuzzTest {
  private static final String INFORMED = FuzzTest.class.getPackageName();

  /** Tracing every sample of the arithmetic would slow the run and teach it nothing. */
  private static final String[] PARSERS_ONLY = {
    "--instrumentation_includes=" + INFORMED + ".**",
    "--instrumentation_excludes=" + INFORMED + ".signal.**:" + INFORMED + ".separate.**",
    "--trace=div"
  };

  @TempDir Path folder;

  @Test
  void noSideFileBreaksADecoder() throws Exception {
    Fuzzing fuzzing = new Fuzzing(folder);
    for (SideCodec codec : SideCodec.values()) {
      Quartet song = codec.hasIndex() ? Quartet.mono(8000, 0.3, 1) : Quartet.stereo(8000, 0.3, 1);
      fuzzing.sample(codec.name(), song.side(codec));
    }
    fuzzing.run(SideFileFuzzer.class, PARSERS_ONLY);
  }

  @Test
  void noAudioBreaksTheMarksReader() throws Exception {
    new Fuzzing(folder)
        .sample("mark", Arrays.copyOf(Streams.fixture("embedded.pcm"), 12_288))
        .run(MarkFuzzer.class, PARSERS_ONLY);
  }
}
