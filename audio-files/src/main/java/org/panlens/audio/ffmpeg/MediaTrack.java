package org.panlens.audio.ffmpeg;

import java.util.List;
import java.util.Map;

/**
 * One stream of a file, in ffprobe's words.
 *
 * @param type audio, video, subtitle, data or attachment
 * @param dispositions its dispositions, such as "default"
 */
public record MediaTrack(
    int index,
    String type,
    String codec,
    Map<String, String> properties,
    List<String> dispositions,
    Map<String, String> tags) {
  private static final List<String> LOSSLESS =
      List.of("alac", "flac", "wavpack", "ape", "tta", "tak", "wmalossless", "truehd", "mlp");

  public boolean isSound() {
    return type.equals("audio");
  }

  public boolean isCover() {
    return dispositions.contains("attached_pic");
  }

  public boolean isPicture() {
    return type.equals("video") && !isCover();
  }

  public int sampleRate() {
    return (int) number("sample_rate");
  }

  public int channels() {
    return (int) number("channels");
  }

  public boolean isLossless() {
    return LOSSLESS.contains(codec) || codec.startsWith("pcm_") || codec.startsWith("dsd_");
  }

  public boolean isFloat() {
    return properties.getOrDefault("sample_fmt", "").matches("(flt|dbl)p?");
  }

  /** The bits of a sample, if that is an integer. */
  public int bits() {
    int raw = (int) number("bits_per_raw_sample");
    return raw > 0 ? raw : properties.getOrDefault("sample_fmt", "").startsWith("s32") ? 32 : 16;
  }

  /** 0 where it is not known. */
  double number(String key) {
    String text = properties.getOrDefault(key, "");
    return text.matches("-?[0-9]+(\\.[0-9]+)?") ? Double.parseDouble(text) : 0;
  }
}
