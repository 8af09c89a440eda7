package org.panlens.side;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.panlens.PanlensException;
import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.format.StoredBlocks;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;

/**
 * A side file, checked and held in memory in its compressed form. It is immutable, so threads and
 * processors can share it. It serves a mix at any sample rate.
 */
public final class SideFile {
  private final BlockSource blocks;
  private final List<Stem> stems;

  private SideFile(BlockSource blocks) {
    this.blocks = blocks;
    stems =
        blocks.header().stems().stream()
            .map(stem -> new Stem(stem.name(), stem.position(), stem.axes().size() > 1))
            .toList();
  }

  /**
   * Reads a whole file. Not for the audio thread.
   *
   * @throws PanlensException if it is missing, cut short, damaged or of a newer version
   */
  public static SideFile read(Path file) {
    // Opening a pipe could wait for ever.
    if (Files.exists(file) && !FileKinds.isFile(file)) {
      throw new PanlensException("cannot read " + file + ": it is not an ordinary file");
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw Failures.cannotRead(file, e);
    }
  }

  /** Like {@link #read(Path)}, with the name that errors should use. It leaves the stream open. */
  public static SideFile read(InputStream in, String name) {
    return new SideFile(new StoredBlocks(new SideReader(in, name)));
  }

  /** Two to eight. A zone's {@code stem} parameter counts them from 1. */
  public List<Stem> stems() {
    return stems;
  }

  /** The rate at which the song was packed. */
  public int sampleRate() {
    return blocks.header().sampleRate();
  }

  /** The song's length in samples at {@link #sampleRate()}. */
  public long length() {
    return blocks.header().length();
  }

  /** As {@code panlens pack --codec} names it. */
  public String codec() {
    return blocks.header().codec().toString();
  }

  /** For Panlens's own use; not part of the API. */
  public BlockSource blocks() {
    return blocks;
  }
}
