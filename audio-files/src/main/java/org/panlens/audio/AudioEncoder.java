package org.panlens.audio;

import java.io.IOException;
import java.util.Set;

/** Makes a file of interleaved samples: integers if its encoding has those, otherwise floats. */
interface AudioEncoder extends AutoCloseable {
  void write(float[] samples, int frames) throws IOException;

  void write(int[] samples, int frames) throws IOException;

  /** Ends the sound and adds the tags. It gives what the file has no place for. */
  Set<String> finish() throws IOException;

  @Override
  void close() throws IOException;
}
