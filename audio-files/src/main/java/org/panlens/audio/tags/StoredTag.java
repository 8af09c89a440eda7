package org.panlens.audio.tags;

import java.io.IOException;

/** One tag of a file, in its own form. */
interface StoredTag {
  /** A store that would be larger is left out. */
  int MAX_BYTES = 64 << 20;

  /** Puts it into terms that any kind of file can take. */
  TagFields fields() throws IOException;
}
