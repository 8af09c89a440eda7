package org.panlens.audio.ffmpeg;

import java.util.ArrayList;
import java.util.List;

/** A file whose sound track is being replaced, and what else of it a kind of file can take. */
public record RemuxSource(Media media, MediaTrack sound) {
  private static final List<String> TEXT_SUBTITLES =
      List.of("mov_text", "subrip", "ass", "ssa", "webvtt", "text");

  /** MP4's chapters and time code, which ffmpeg reads as tracks too but writes anew. */
  private static final List<String> REGENERATED = List.of("text", "tmcd");

  /** Whether a kind of file takes more than the one track. */
  public static boolean holdsTracks(String muxer) {
    return List.of("mp4", "mov", "matroska", "webm").contains(muxer);
  }

  public boolean keepsPictureIn(String muxer) {
    return holdsTracks(muxer) && media.hasPicture();
  }

  /** The tracks that have no place in a file that takes the others. */
  public List<MediaTrack> lost(String muxer) {
    return media.tracks().stream()
        .filter(track -> holdsTracks(muxer) && !fits(track, muxer) && !track.isCover())
        .filter(track -> !(track.type().equals("data") && REGENERATED.contains(tagOf(track))))
        .toList();
  }

  List<MediaTrack> kept(String muxer) {
    return media.tracks().stream()
        .filter(track -> track.equals(sound) || (holdsTracks(muxer) && fits(track, muxer)))
        .toList();
  }

  int placeOfSound(String muxer) {
    return kept(muxer).indexOf(sound);
  }

  /**
   * The seconds to add to all times, since a broadcast's may start anywhere. MP4's and Matroska's
   * stay.
   */
  double shift() {
    return media.is("mov") || media.is("matroska") ? 0 : -media.startTime();
  }

  /** The options that put the new sound, input 0, among the tracks of this, input 1. */
  List<String> mapping(String muxer) {
    List<String> all = new ArrayList<>(List.of("-map_chapters", holdsChapters(muxer) ? "1" : "-1"));
    List<MediaTrack> kept = kept(muxer);
    for (int place = 0; place < kept.size(); place++) {
      MediaTrack track = kept.get(place);
      if (track.equals(sound)) {
        all.addAll(List.of("-map", "0:0"));
        describeSound(all, place);
      } else {
        all.addAll(List.of("-map", "1:" + track.index(), "-c:" + place, codecFor(track, muxer)));
      }
    }
    if (muxer.equals("mp4") || muxer.equals("mov")) {
      if (!media.ffmpegIsOlderThan5()) {
        // An MP4 file delays a track in these units, and by default they are milliseconds.
        all.addAll(List.of("-movie_timescale", "" + sound.sampleRate()));
      }
      // Phones name their tags as Java does its packages.
      boolean named = media.tags().keySet().stream().anyMatch(name -> name.startsWith("com."));
      all.addAll(List.of("-movflags", named ? "+faststart+use_metadata_tags" : "+faststart"));
    }
    return all;
  }

  public static boolean holdsChapters(String muxer) {
    return holdsTracks(muxer) || muxer.equals("ipod");
  }

  private void describeSound(List<String> all, int place) {
    for (String name : List.of("language", "title", "handler_name")) {
      if (sound.tags().containsKey(name)) {
        all.addAll(List.of("-metadata:s:" + place, name + "=" + sound.tags().get(name)));
      }
    }
    String dispositions =
        sound.dispositions().isEmpty() ? "0" : String.join("+", sound.dispositions());
    all.addAll(List.of("-disposition:" + place, dispositions));
  }

  private static boolean fits(MediaTrack track, String muxer) {
    boolean matroska = muxer.equals("matroska");
    return switch (track.type()) {
      case "audio" -> true;
      case "video" -> !track.isCover() || muxer.equals("mp4");
      case "subtitle" ->
          matroska
              || TEXT_SUBTITLES.contains(track.codec())
              || (muxer.equals("mp4") && track.codec().equals("dvd_subtitle"));
      case "attachment" -> matroska;
      default -> tagOf(track).equals("gpmd") && (muxer.equals("mp4") || muxer.equals("mov"));
    };
  }

  /** Each kind of file has its own form of text subtitles. */
  private static String codecFor(MediaTrack track, String muxer) {
    if (!TEXT_SUBTITLES.contains(track.codec())) {
      return "copy";
    }
    String own =
        switch (muxer) {
          case "matroska" -> track.codec().equals("mov_text") ? "subrip" : track.codec();
          case "webm" -> "webvtt";
          default -> "mov_text";
        };
    return own.equals(track.codec()) ? "copy" : own;
  }

  private static String tagOf(MediaTrack track) {
    return track.properties().getOrDefault("codec_tag_string", "");
  }
}
