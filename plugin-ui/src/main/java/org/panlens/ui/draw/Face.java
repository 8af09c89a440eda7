package org.panlens.ui.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.panlens.PanlensException;

/** The weights of Inter, the typeface that ships inside the jar. */
public enum Face {
  MEDIUM("Inter-Medium.otf"),
  BOLD("Inter-Bold.otf");

  private final String file;

  Face(String file) {
    this.file = file;
  }

  /** Reads the font file. Native code keeps pointing into it, so hold on to the buffer. */
  public ByteBuffer load() {
    try (InputStream in = Face.class.getResourceAsStream("inter/" + file)) {
      if (in == null) {
        throw new PanlensException(
            "this build lacks the font " + file + ": install fonts-inter and build again");
      }
      byte[] bytes = in.readAllBytes();
      return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
