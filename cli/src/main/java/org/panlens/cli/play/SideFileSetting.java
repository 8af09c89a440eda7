package org.panlens.cli.play;

import org.jspecify.annotations.Nullable;
import org.panlens.Processor;
import org.panlens.side.SideFile;

/**
 * The side file that the player uses.
 *
 * @param path empty if there is none
 * @param offset where its song starts in the file being played, in seconds
 */
record SideFileSetting(String path, @Nullable SideFile file, double offset) {

  /** Hands it to a processor whose next input is a frame of the file being played. */
  void apply(Processor processor, long frame, int sampleRate) {
    processor.useSide(file);
    processor.locate(frame - Math.round(offset * sampleRate));
  }
}
