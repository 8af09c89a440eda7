package org.panlens.audio.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.audio.layout.TextPath;

/** One run of ffmpeg or ffprobe. Its failures are IOExceptions in its own words. */
public final class Ffmpeg implements AutoCloseable {
  /** The program is not installed. The message says how to get it. */
  public static final class NotInstalledException extends IOException {
    NotInstalledException(String program, IOException cause) {
      super(
          (program.equals("ffmpeg") ? program : "ffmpeg, with its ffprobe,")
              + " is not installed ("
              + HowToInstall.here()
              + ")",
          cause);
    }
  }

  /** Kinds that hold their own sound. Playlists and scripts name other files, or addresses. */
  private static final String KINDS =
      "mov,matroska,asf,aac,loas,ogg,avi,flv,mpegts,mpeg,mxf,rm,nut,dv,ac3,eac3,dts,dtshd,truehd,"
          + "mlp,mp3,wav,w64,aiff,caf,au,voc,flac,wv,ape,tta,tak,shn,mpc,mpc8,dsf,iff,amr,oma";

  /** Any error, and the two warnings that mean lost sound. */
  private static final Pattern ERROR_LINE =
      Pattern.compile(
          "\\[(?:error|fatal|panic)] (.+)|\\[warning] (.*(?:duplicated MOOV|acket corrupt).*)");

  private static final int MAX_ERRORS = 8;
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
  }

  private final Process process;
  private final List<String> unheeded;
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final Thread listener = new Thread(this::listen, "ffmpeg's log");

  private Ffmpeg(String program, List<String> arguments, List<String> unheeded) throws IOException {
    this.unheeded = unheeded;
    List<String> command = new ArrayList<>(List.of(program, "-hide_banner", "-v", "level+warning"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("FFREPORT");
    builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new NotInstalledException(program, e);
    }
    RUNNING.add(process);
    listener.setDaemon(true);
    listener.start();
  }

  static Ffmpeg start(List<String> arguments) throws IOException {
    return start(arguments, List.of());
  }

  /** Takes the names of the codecs whose complaints do not matter. */
  static Ffmpeg start(List<String> arguments, List<String> unheeded) throws IOException {
    List<String> all = new ArrayList<>(List.of("-nostdin", "-y"));
    all.addAll(arguments);
    return new Ffmpeg("ffmpeg", all, unheeded);
  }

  static Ffmpeg startProbe(List<String> arguments) throws IOException {
    return new Ffmpeg("ffprobe", arguments, List.of());
  }

  /** The arguments that open a file, and nothing that it may point to. */
  static List<String> input(TextPath file) {
    return List.of("-protocol_whitelist", "file", "-format_whitelist", KINDS, "-i", address(file));
  }

  /** A bare name could pass for an option or a protocol. */
  static String address(TextPath file) {
    return "file:" + file;
  }

  InputStream output() {
    return process.getInputStream();
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  /** All of its output, if it succeeds. It is closed afterwards. */
  byte[] result() throws IOException {
    try (this) {
      byte[] bytes = output().readAllBytes();
      await();
      return bytes;
    }
  }

  /** Waits for it to succeed, and gives what it complained of on the way. */
  List<String> await() throws IOException {
    try {
      int status = process.waitFor();
      listener.join();
      if (status != 0) {
        throw new IOException(
            errors.isEmpty() ? "ffmpeg ended with status " + status : errors.get(0));
      }
      return errors;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void listen() {
    try (BufferedReader log =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line; (line = log.readLine()) != null; ) {
        Matcher match = ERROR_LINE.matcher(line);
        if (match.find() && isHeeded(line) && errors.size() < MAX_ERRORS) {
          String text = match.group(match.group(1) == null ? 2 : 1);
          errors.add(plainly(text.replaceFirst("^file:.*: ", "").strip()));
        }
      }
    } catch (IOException ended) {
      // It was stopped, and its status tells that.
    }
  }

  /** A line starts with the part of ffmpeg that speaks: "[h264 @ 0x55d0] ...". */
  private boolean isHeeded(String line) {
    return !line.contains("Last message repeated")
        && unheeded.stream().noneMatch(codec -> line.startsWith("[" + codec + " @"));
  }

  private static String plainly(String error) {
    return error.contains("not on whitelist")
        ? "it is no audio or video file"
        : error.replaceFirst("\\.$", "");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    RUNNING.remove(process);
  }
}
