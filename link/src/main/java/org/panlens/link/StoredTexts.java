package org.panlens.link;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.panlens.link.EditorHost.StoredText;
import org.panlens.link.MessageChannel.Kind;
import org.panlens.link.MessageChannel.Message;

/**
 * The editor's copy of the stored texts, which travel in pieces as {@code core/stored_texts.c} has
 * them.
 */
final class StoredTexts {
  private static final int FIRST = 1;
  private static final int LAST = 2;

  /** So many code points always fit a message. */
  private static final int PIECE = 1000;

  private final Map<StoredText, String> texts = new EnumMap<>(StoredText.class);
  private final StringBuilder arriving = new StringBuilder();

  String get(StoredText which) {
    return texts.getOrDefault(which, "");
  }

  @SuppressWarnings("EnumOrdinal")
  void storeText(StoredText which, String text, Consumer<Message> post) {
    texts.put(which, text);
    int[] points = text.codePoints().toArray();
    for (int start = 0; start == 0 || start < points.length; start += PIECE) {
      int end = Math.min(points.length, start + PIECE);
      int place = (start == 0 ? FIRST : 0) | (end == points.length ? LAST : 0);
      post.accept(
          new Message(
              Kind.STORED_TEXT, which.ordinal(), place, new String(points, start, end - start)));
    }
  }

  void receive(Message piece) {
    int place = (int) piece.value();
    if ((place & FIRST) != 0) {
      arriving.setLength(0);
    }
    arriving.append(piece.text());
    if ((place & LAST) != 0) {
      texts.put(StoredText.values()[piece.index()], arriving.toString());
    }
  }
}
