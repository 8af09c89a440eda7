package org.panlens.audio;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds parts of audio files as strings in which a character stands for a byte. */
public final class Bytes {
  private static final int SECOND_FLAC_BLOCK = 42;

  private Bytes() {}

  public static String of(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  public static String little(int number) {
    return new String(
        ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(number).array(), ISO_8859_1);
  }

  public static String big(int number) {
    return little(Integer.reverseBytes(number));
  }

  public static String wavChunk(String id, String body) {
    return id + little(body.length()) + even(body);
  }

  public static String aiffChunk(String id, String body) {
    return id + big(body.length()) + even(body);
  }

  public static String flacBlock(int type, String body) {
    return big((type << 24) | body.length()) + body;
  }

  public static String flacText(String text) {
    return little(text.length()) + text;
  }

  public static Path wavWith(Path file, String chunks) throws IOException {
    return write(file, wavChunk("RIFF", even(of(file).substring(8)) + chunks));
  }

  public static Path aiffWith(Path file, String chunks) throws IOException {
    return write(file, aiffChunk("FORM", even(of(file).substring(8)) + chunks));
  }

  /** The blocks take the place of libsndfile's short comments, which are its last block. */
  public static Path flacWith(Path file, String blocks) throws IOException {
    String plain = of(file);
    String audio = plain.substring(SECOND_FLAC_BLOCK + 4 + plain.charAt(SECOND_FLAC_BLOCK + 3));
    return write(
        file, plain.substring(0, SECOND_FLAC_BLOCK) + blocks + flacBlock(0x81, "") + audio);
  }

  private static String even(String bytes) {
    return bytes + "\0".repeat(bytes.length() % 2);
  }

  public static Path write(Path file, String bytes) throws IOException {
    return Files.writeString(file, bytes, ISO_8859_1);
  }
}
