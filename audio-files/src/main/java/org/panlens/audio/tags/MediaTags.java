package org.panlens.audio.tags;

import java.io.IOException;
import java.util.Map;
import org.panlens.audio.ffmpeg.Media;
import org.panlens.audio.ffmpeg.MediaTrack;

/** The tags and covers that ffmpeg finds in a file. */
record MediaTags(Media media) implements StoredTag {
  @Override
  public TagFields fields() throws IOException {
    TagFields fields = texts();
    for (MediaTrack track : media.tracks()) {
      if (track.isCover()) {
        fields.add(new Cover(Cover.FRONT, "", media.image(track)));
      }
    }
    if (media.hasChapters()) {
      fields.unconvertible.add(TagFields.CHAPTERS);
    }
    return fields;
  }

  TagFields texts() {
    TagFields fields = new TagFields();
    tags().forEach(fields::add);
    return fields;
  }

  /** Under ffmpeg's names. An Ogg file keeps them with its track. */
  Map<String, String> tags() {
    return media.is("ogg") && !media.sounds().isEmpty()
        ? media.sounds().get(0).tags()
        : media.tags();
  }
}
