package org.panlens.audio.tags;

import java.io.IOException;

/** One tag of a file, in its own form. */
interface StoredTag {
  /** A tag that would be larger is left out. */
  int MAX_BYTES = 64 << 20;

  /** Converts it to fields, which any kind of file can take. */
  TagFields fields() throws IOException;
}
