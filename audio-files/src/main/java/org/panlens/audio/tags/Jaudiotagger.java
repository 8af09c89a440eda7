package org.panlens.audio.tags;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jaudiotagger.tag.FieldDataInvalidException;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.TagOptionSingleton;
import org.jaudiotagger.tag.id3.valuepair.TextEncoding;

/** Guards every call into jaudiotagger, which has global options, logs, and is not thread-safe. */
final class Jaudiotagger {
  static final Object LOCK = new Object();

  /** Held, as a logger that is collected forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.jaudiotagger");

  static {
    LOG.setLevel(Level.OFF);
    LOG.setUseParentHandlers(false);
    TagOptionSingleton options = TagOptionSingleton.getInstance();
    options.setId3v24DefaultTextEncoding(TextEncoding.UTF_8);
    options.setId3v24UnicodeTextEncoding(TextEncoding.UTF_8);
    options.setWriteMp3GenresAsText(true);
    options.setWriteMp4GenresAsText(true);
  }

  private Jaudiotagger() {}

  /** On a damaged tag the library throws exceptions of any type, which become IOExceptions. */
  static <T> T use(Callable<T> work) throws IOException {
    synchronized (LOCK) {
      try {
        return work.call();
      } catch (IOException e) {
        throw e;
      } catch (Exception e) {
        throw new IOException(String.valueOf(e.getMessage()), e);
      }
    }
  }

  /** Adds a field if the tag has a place of its own for it, and says whether it did. */
  static boolean addKnown(Tag tag, String name, List<String> values) {
    Optional<FieldKey> key = FieldNames.key(name);
    try {
      for (String value : key.isPresent() ? values : List.<String>of()) {
        tag.addField(key.orElseThrow(), value);
      }
      return key.isPresent();
    } catch (FieldDataInvalidException | RuntimeException refused) {
      return false;
    }
  }
}
