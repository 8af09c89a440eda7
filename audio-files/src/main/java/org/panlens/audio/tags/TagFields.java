package org.panlens.audio.tags;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tags in no particular form: texts under {@link FieldNames}, and covers. */
final class TagFields {
  static final String CHAPTERS = "the chapters";
  static final String COVER = "the cover";

  /** Each count, and its total. */
  static final Map<String, String> TOTALS =
      Map.of("TRACKNUMBER", "TRACKTOTAL", "DISCNUMBER", "DISCTOTAL");

  final Map<String, List<String>> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  final List<Cover> covers = new ArrayList<>();

  /** What only its own form can hold, such as "the markers". */
  final Set<String> unconvertible = new LinkedHashSet<>();

  /** Takes any form's name for the field. */
  void add(String name, String text) {
    String value = text.replace("\0", "");
    if (!value.isBlank() && !name.isBlank() && !FieldNames.isOutdated(name)) {
      List<String> values =
          texts.computeIfAbsent(FieldNames.common(name), first -> new ArrayList<>());
      if (!values.contains(value)) {
        values.add(value);
      }
    }
  }

  void add(Cover cover) {
    if (cover.image().length > 0) {
      covers.add(cover);
    }
  }

  /** Takes from another tag of the same file what this one lacks. */
  void complete(TagFields other) {
    other.texts.forEach(texts::putIfAbsent);
    if (covers.isEmpty()) {
      covers.addAll(other.covers);
    }
    unconvertible.addAll(other.unconvertible);
  }

  /** The texts, with "3" and a total of "12" as "3/12". */
  Map<String, List<String>> withTotalsJoined() {
    Map<String, List<String>> joined = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    joined.putAll(texts);
    TOTALS.forEach(
        (count, total) -> {
          if (joined.containsKey(count) && joined.containsKey(total)) {
            joined.put(count, List.of(first(count).replaceFirst("/.*", "") + "/" + first(total)));
            joined.remove(total);
          }
        });
    return joined;
  }

  /** Everything in it, as a warning names it. */
  List<String> all() {
    List<String> all = new ArrayList<>(texts.keySet());
    if (!covers.isEmpty()) {
      all.add(COVER);
    }
    all.addAll(unconvertible);
    return all;
  }

  private String first(String name) {
    return texts.getOrDefault(name, List.of("")).get(0);
  }
}
