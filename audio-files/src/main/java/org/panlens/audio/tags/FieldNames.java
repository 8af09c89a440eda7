package org.panlens.audio.tags;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jaudiotagger.tag.FieldDataInvalidException;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.TagField;
import org.jaudiotagger.tag.asf.AsfTag;
import org.jaudiotagger.tag.id3.AbstractID3v2Frame;
import org.jaudiotagger.tag.id3.ID3v24Tag;
import org.jaudiotagger.tag.id3.framebody.FrameBodyTXXX;
import org.jaudiotagger.tag.mp4.Mp4Tag;
import org.jaudiotagger.tag.vorbiscomment.VorbisCommentTag;

/** A field has a name in each form of tag. Its common name here is that of Vorbis comments. */
final class FieldNames {
  /** These describe the old samples, their encoder or their file. */
  private static final Pattern OUTDATED =
      Pattern.compile(
          "(?i)(----:com.apple.iTunes:)?(replaygain_.*|r128_.*_gain|mp3gain_.*|iTunNORM|iTunSMPB"
              + "|Encoding Params|WAVEFORMATEXTENSIBLE_.*)|encoder|TSSE|TLEN|ISFT|©too|©swr"
              + "|(major|compatible)_brands?|minor_version|duration|WMFSDK.*|IsVBR|PeakValue"
              + "|AverageLevel|DeviceConformanceTemplate|WM/(EncodingSettings|Tool.*)");

  /** The library's tables are built only for a tag that changes its form. */
  private static final class Tables {
    static final Map<String, String> COMMON = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    static final Map<String, FieldKey> KEYS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** As ffmpeg, Matroska, CAF and some programs have them; each line starts with the common. */
    private static final String OTHERS =
        """
        ALBUMARTIST,album_artist,album artist
        TRACKNUMBER,track,track number,part_number
        TRACKTOTAL,totaltracks
        DISCNUMBER,disc
        DISCTOTAL,totaldiscs
        DATE,year,TYER,recorded date,date_released
        COMMENT,comments,COMM
        LYRICS,unsyncedlyrics,USLT
        BPM,tmpo
        KEY,initialkey,initial_key,key signature
        LABEL,publisher
        ENCODEDBY,encoded_by
        GENRE,©gen,gnre
        """;

    static {
      for (String line : OTHERS.lines().toList()) {
        List<String> names = List.of(line.split(",", -1));
        names.forEach(name -> COMMON.put(name, names.get(0)));
      }
      Tag vorbis = VorbisCommentTag.createNewTag();
      for (FieldKey key : FieldKey.values()) {
        id(vorbis, key).ifPresent(name -> KEYS.putIfAbsent(name, key));
      }
      KEYS.keySet().forEach(name -> COMMON.putIfAbsent(name, name));
      for (Tag tag : List.of(new ID3v24Tag(), new Mp4Tag(), new AsfTag())) {
        KEYS.forEach((name, key) -> id(tag, key).ifPresent(id -> COMMON.putIfAbsent(id, name)));
      }
    }

    private static Optional<String> id(Tag tag, FieldKey key) {
      try {
        TagField field = tag.createField(key, "1");
        return Optional.of(
            field instanceof AbstractID3v2Frame frame
                    && frame.getBody() instanceof FrameBodyTXXX own
                ? own.getDescription()
                : field.getId());
      } catch (FieldDataInvalidException | RuntimeException hasNone) {
        return Optional.empty();
      }
    }
  }

  private FieldNames() {}

  /** A name that no table has stays as it is. */
  static String common(String name) {
    boolean lyricsInALanguage = name.toLowerCase(Locale.ROOT).startsWith("lyrics-");
    synchronized (Jaudiotagger.LOCK) {
      String plain = name.replaceFirst("^----:[^:]*:", "");
      return lyricsInALanguage
          ? "LYRICS"
          : Tables.COMMON.getOrDefault(name, Tables.COMMON.getOrDefault(plain, plain));
    }
  }

  /** The library's key for a common name. Each form has its own scale of ratings. */
  static Optional<FieldKey> key(String name) {
    synchronized (Jaudiotagger.LOCK) {
      return Optional.ofNullable(Tables.KEYS.get(name)).filter(key -> key != FieldKey.RATING);
    }
  }

  /** ffmpeg turns its own names into those of the kind of file, and passes others on. */
  static String forFfmpeg(String common) {
    return switch (common) {
      case "ALBUMARTIST" -> "album_artist";
      case "TRACKNUMBER" -> "track";
      case "DISCNUMBER" -> "disc";
      default -> common;
    };
  }

  static boolean isOutdated(String name) {
    return OUTDATED.matcher(name).matches();
  }
}
