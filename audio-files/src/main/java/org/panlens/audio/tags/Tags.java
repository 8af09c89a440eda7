package org.panlens.audio.tags;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.panlens.audio.ffmpeg.Media;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.OuterTags;

/** All the tags of a file. Where two have the same field, the first counts. */
public final class Tags {
  public static final Tags NONE = new Tags();

  private final List<StoredTag> storedTags = new ArrayList<>();

  private Tags() {}

  /** Reads the tags that need no ffmpeg. */
  public static Tags read(FileBytes file) throws IOException {
    Tags tags = new Tags();
    long start = OuterTags.skip(file, 0);
    if (file.has(start, "fLaC")) {
      tags.storedTags.add(new FlacBlocks(file, start).tags);
    }
    OggHeaders.read(file, start).ifPresent(tags.storedTags::add);
    Optional<MetadataChunks> chunks = MetadataChunks.read(file, start);
    chunks.ifPresent(found -> tags.storedTags.addAll(found.id3()));
    chunks.ifPresent(tags.storedTags::add);
    long size = OuterTags.id3v2Size(file, 0);
    if (size > 0 && size <= Math.min(start, StoredTag.MAX_BYTES)) {
      tags.storedTags.add(new Id3(file.copy(0, (int) size)));
    }
    long end = file.length();
    if (file.has(end - Id3v1.BYTES, "TAG")) {
      end -= Id3v1.BYTES;
      tags.storedTags.add(new Id3v1(file.copy(end, Id3v1.BYTES)));
    }
    ApeTag.before(file, end).ifPresent(tags.storedTags::add);
    return tags;
  }

  /** The same, and then those that ffmpeg finds if there is no more than an ID3v1 or APE tag. */
  public static Tags read(FileBytes file, Path path, Media media) throws IOException {
    Tags tags = read(file);
    if (media.is("mov")) {
      try {
        tags.storedTags.add(Mp4Tags.read(path, file));
      } catch (IOException notInItunesForm) {
        // ffmpeg reads QuickTime's forms too.
      }
    }
    if (media.is("asf")) {
      tags.storedTags.add(AsfTags.read(path));
    }
    if (tags.storedTags.stream()
        .noneMatch(s -> s instanceof XiphTags || s instanceof MetadataChunks || s instanceof Id3)) {
      tags.storedTags.add(new MediaTags(media));
    }
    return tags;
  }

  /**
   * Adds them to a finished file that has none.
   *
   * @param chaptersKept whether ffmpeg has put those in already
   * @return what it has no place for
   */
  public Set<String> addTo(Path file, TagFormat tagFormat, boolean chaptersKept)
      throws IOException {
    Set<String> lost = new LinkedHashSet<>();
    if (!storedTags.isEmpty()) {
      switch (tagFormat) {
        case WAV, AIFF, CAF -> addChunks(file, tagFormat, lost);
        case FLAC, OGG -> addXiph(file, tagFormat, lost);
        case MPEG -> addId3(file, lost);
        case MP4 -> {
          Mp4Tags own = first(Mp4Tags.class).orElseGet(Mp4Tags::new);
          own.write(others(List.of(own), lost), file, lost);
        }
        case ASF -> AsfTags.write(others(List.of(), lost), file, lost);
        case NONE -> lost.addAll(others(List.of(), lost).all());
      }
    }
    if (chaptersKept) {
      lost.remove(TagFields.CHAPTERS);
    }
    return lost;
  }

  /** For a file that ffmpeg tags as it writes it, of a kind that it calls so: mov or matroska. */
  public FfmpegMetadata forFfmpeg(String kind) throws IOException {
    Map<String, String> original =
        first(MediaTags.class)
            .filter(tags -> tags.media().is(kind))
            .map(MediaTags::tags)
            .orElse(Map.of());
    return new FfmpegMetadata(others(List.of(), new LinkedHashSet<>()), original);
  }

  private void addChunks(Path file, TagFormat tagFormat, Set<String> lost) throws IOException {
    Optional<MetadataChunks> own =
        first(MetadataChunks.class).filter(chunks -> chunks.tagFormat == tagFormat);
    ByteArrayOutputStream chunks = new ByteArrayOutputStream();
    List<StoredTag> kept = new ArrayList<>();
    if (own.isPresent()) {
      chunks.writeBytes(own.get().bytes());
      kept.add(own.get());
      kept.addAll(own.get().id3());
    } else {
      chunks.writeBytes(TextChunks.of(others(kept, new LinkedHashSet<>()), tagFormat));
    }
    if (tagFormat == TagFormat.CAF) {
      if (!others(kept, lost).covers.isEmpty()) {
        lost.add(TagFields.COVER);
      }
    } else if (kept.stream().noneMatch(Id3.class::isInstance)) {
      byte[] id3 = id3(kept, lost);
      if (id3.length > 0) {
        chunks.writeBytes(
            TextChunks.chunk(tagFormat == TagFormat.WAV ? "id3 " : "ID3 ", id3, tagFormat));
      }
    }
    if (chunks.size() > 0) {
      TextChunks.append(chunks.toByteArray(), file, tagFormat);
    }
  }

  private void addXiph(Path file, TagFormat tagFormat, Set<String> lost) throws IOException {
    XiphTags own = first(XiphTags.class).orElseGet(XiphTags::new);
    XiphTags all = own.with(others(List.of(own), lost), lost);
    if (all.isEmpty()) {
      return;
    }
    if (tagFormat == TagFormat.FLAC) {
      FlacBlocks.write(all, file, lost);
      return;
    }
    OggHeaders.write(all, file);
    if (!all.cueSheets.isEmpty()) {
      lost.add(XiphTags.CUE_SHEET);
    }
  }

  private void addId3(Path path, Set<String> lost) throws IOException {
    Optional<Id3v1> old = first(Id3v1.class);
    boolean hasNew = first(Id3.class).isPresent();
    byte[] id3 = id3(hasNew && old.isPresent() ? List.of(old.get()) : List.of(), lost);
    try (FileEditor file = new FileEditor(path)) {
      file.replace(0, 0, id3);
      if (old.isPresent()) {
        file.put(file.length(), old.get().bytes());
      }
    }
  }

  /** The file's own ID3 tag, unless other tags that are not kept have more. */
  private byte[] id3(List<StoredTag> kept, Set<String> lost) throws IOException {
    Id3 own = first(Id3.class).orElse(null);
    if (own != null) {
      List<StoredTag> withOwn = new ArrayList<>(kept);
      withOwn.add(own);
      Set<String> unconvertible = new LinkedHashSet<>();
      TagFields rest = others(withOwn, unconvertible);
      if (rest.all().isEmpty() || covers(own, rest)) {
        lost.addAll(unconvertible);
        return own.withoutOutdatedFrames();
      }
    }
    return Id3.of(others(kept, lost));
  }

  private static boolean covers(StoredTag stored, TagFields rest) {
    TagFields own = fieldsOf(stored);
    return own.texts.keySet().containsAll(rest.texts.keySet())
        && own.covers.size() >= rest.covers.size();
  }

  /** The fields of the tags that are not copied unchanged. What they cannot convert is lost. */
  private TagFields others(List<StoredTag> kept, Set<String> lost) {
    TagFields all = new TagFields();
    storedTags.stream().filter(s -> !kept.contains(s)).forEach(s -> all.complete(fieldsOf(s)));
    lost.addAll(all.unconvertible);
    return all;
  }

  private static TagFields fieldsOf(StoredTag stored) {
    try {
      return stored.fields();
    } catch (IOException damaged) {
      TagFields none = new TagFields();
      none.unconvertible.add("a damaged tag");
      return none;
    }
  }

  private <T> Optional<T> first(Class<T> type) {
    return storedTags.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
