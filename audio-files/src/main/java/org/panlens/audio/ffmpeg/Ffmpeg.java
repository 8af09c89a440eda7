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
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.audio.layout.TextPath;

/** One run of ffmpeg or ffprobe. Its failures are IOExceptions in its own words. */
public final class Ffmpeg implements AutoCloseable {
  /**
   * An error in the log.
   *
   * @param source the demuxer, codec or other part of ffmpeg that reports it; may be empty
   */
  record LogLine(String source, String text) {}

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

  /** Formats that hold their own sound. Playlists and scripts name other files, or addresses. */
  private static final String FORMATS =
      "mov,matroska,asf,aac,loas,ogg,avi,flv,mpegts,mpeg,mxf,rm,nut,dv,ac3,eac3,dts,dtshd,truehd,"
          + "mlp,mp3,wav,w64,aiff,caf,au,voc,flac,wv,ape,tta,tak,shn,mpc,mpc8,dsf,iff,amr,oma";

  /** Any error, and the two warnings that mean lost sound. */
  private static final Pattern ERROR_LINE =
      Pattern.compile(
          "\\[(?:error|fatal|panic)] (.+)|\\[warning] (.*(?:duplicated MOOV|acket corrupt).*)");

  /** As in "[h264 @ 0x55d0] ...", or "[in#0/matroska,webm @ 0x55d0] ...". */
  private static final Pattern SOURCE = Pattern.compile("^\\[(?:[^ ]+/)?([^ ]+) @ ");

  /** Java reports a death by a signal as 128 and the signal's number. These are Linux's. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          128 + 6, "ffmpeg crashed",
          128 + 9, "ffmpeg was killed, perhaps for want of memory",
          128 + 11, "ffmpeg crashed",
          128 + 25, "File too large: ffmpeg met the limit on a file's size (ulimit -f)");

  private static final int MAX_ERRORS = 64;
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    // By default Java passes a quote in an argument to Windows unescaped, which splits it there.
    System.setProperty("jdk.lang.Process.allowAmbiguousCommands", "false");
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
  }

  private final Process process;
  private final List<String> ignoredSources;
  private final Set<LogLine> errors = new CopyOnWriteArraySet<>();
  private final Thread logReader = new Thread(this::readLog, "ffmpeg's log");

  private Ffmpeg(String program, List<String> arguments, List<String> ignoredSources)
      throws IOException {
    this.ignoredSources = ignoredSources;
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
    logReader.setDaemon(true);
    logReader.start();
  }

  static Ffmpeg start(List<String> arguments) throws IOException {
    return start(arguments, List.of());
  }

  /** Takes the names of the codecs whose errors do not matter. */
  static Ffmpeg start(List<String> arguments, List<String> ignoredSources) throws IOException {
    List<String> all = new ArrayList<>(List.of("-nostdin", "-y"));
    all.addAll(arguments);
    return new Ffmpeg("ffmpeg", all, ignoredSources);
  }

  static Ffmpeg startProbe(List<String> arguments) throws IOException {
    return new Ffmpeg("ffprobe", arguments, List.of());
  }

  /** The arguments that open a file, and nothing that it may point to. */
  static List<String> input(TextPath file) {
    return List.of(
        "-protocol_whitelist", "file", "-format_whitelist", FORMATS, "-i", address(file));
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

  /** Waits for it to succeed, and gives the errors that it logged on the way. */
  List<LogLine> await() throws IOException {
    try {
      int status = process.waitFor();
      logReader.join();
      if (status != 0) {
        String logged =
            errors.stream()
                .map(LogLine::text)
                .findFirst()
                .orElse("ffmpeg ended with status " + status);
        throw new IOException(SIGNALS.getOrDefault(status, logged));
      }
      return List.copyOf(errors);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void readLog() {
    try (BufferedReader log =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line; (line = log.readLine()) != null; ) {
        Matcher error = ERROR_LINE.matcher(line);
        Matcher named = SOURCE.matcher(line);
        String source = named.find() ? named.group(1) : "";
        if (error.find()
            && !line.contains("Last message repeated")
            && !ignoredSources.contains(source)
            && errors.size() < MAX_ERRORS) {
          errors.add(new LogLine(source, reword(error.group(error.group(1) == null ? 2 : 1))));
        }
      }
    } catch (IOException ended) {
      // It was stopped, and its status tells that.
    }
  }

  private static String reword(String error) {
    if (error.contains("not on whitelist")) {
      return "it is no audio or video file";
    }
    return error
        .strip()
        .replaceFirst("^file:.*: ", "")
        .replaceFirst("^Unknown encoder", "this build of ffmpeg lacks the encoder")
        .replaceFirst("\\.$", "");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    RUNNING.remove(process);
  }
}
