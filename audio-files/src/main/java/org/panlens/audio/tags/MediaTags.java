package org.panlens.audio.tags;

import java.io.IOException;
import java.util.Map;
import org.panlens.audio.ffmpeg.Media;
import org.panlens.audio.ffmpeg.Track;

/** The tags and covers that ffmpeg finds in a file. */
record MediaTags(Media media) implements Store {
  @Override
  public Fields fields() throws IOException {
    Fields fields = texts();
    for (Track track : media.tracks()) {
      if (track.isCover()) {
        fields.add(new Cover(Cover.FRONT, "", media.image(track)));
      }
    }
    if (media.hasChapters()) {
      fields.bound.add(Fields.CHAPTERS);
    }
    return fields;
  }

  Fields texts() {
    Fields fields = new Fields();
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
