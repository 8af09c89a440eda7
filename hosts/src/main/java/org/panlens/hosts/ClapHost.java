package org.panlens.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;

/** A running {@code panlens-clap-host}. Its {@code main.c} lists the commands. */
public final class ClapHost implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private final Process process;
  private final Writer commands;
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final List<String> events = new CopyOnWriteArrayList<>();

  /** Starts a host on a plugin, with some more variables in its environment. */
  public ClapHost(Path host, Path plugin, Map<String, String> environment) {
    this(List.of(host.toString(), plugin.toAbsolutePath().toString()), environment);
  }

  /** The same by a whole command line, which may run the host through another program. */
  public ClapHost(List<String> commandLine, Map<String, String> environment) {
    ProcessBuilder builder = new ProcessBuilder(commandLine).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new PanlensException("cannot start the CLAP host " + commandLine.get(0), e);
    }
    commands = process.outputWriter(UTF_8);
    Thread reader = new Thread(this::listen, "clap-host-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.startsWith("event ")) {
          events.add(line.substring("event ".length()));
        } else {
          answers.add(line);
        }
      }
      answers.add("error it has ended");
    } catch (IOException e) {
      answers.add("error " + e.getMessage());
    }
  }

  /**
   * Has the host carry out a command, and returns its result. A parameter stands for its number.
   *
   * @throws PanlensException if the host refuses it or has ended
   */
  public String ask(Object... words) {
    String line =
        Stream.of(words)
            .map(word -> word instanceof Parameter parameter ? parameter.number() : word)
            .map(Object::toString)
            .collect(joining("\t"));
    String answer = exchange(line);
    if (!answer.startsWith("ok")) {
      throw new PanlensException(
          "the CLAP host failed at " + words[0] + ": " + answer.replaceFirst("^error ", ""));
    }
    return answer.substring("ok".length()).strip();
  }

  private String exchange(String line) {
    try {
      commands.append(line).append('\n').flush();
    } catch (IOException e) {
      process.destroyForcibly(); // its last words say more than a broken pipe does
    }
    try {
      String answer = answers.poll(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      return answer == null ? "error it does not answer" : answer;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "error interrupted";
    }
  }

  public double get(Parameter parameter) {
    return Double.parseDouble(ask("get", parameter));
  }

  public void set(Parameter parameter, double value) {
    ask("set", parameter, value);
  }

  public int latency() {
    return Integer.parseInt(ask("latency"));
  }

  /** How far {@code play} has come. */
  public Progress progress() {
    String[] words = ask("progress").split(" ", -1);
    return new Progress(Long.parseLong(words[0]), Float.parseFloat(words[1]), words[2].equals("1"));
  }

  /** The frames played, the last block's peak, and whether the thread has real-time priority. */
  public record Progress(long frames, float peak, boolean realTime) {}

  /**
   * What the plugin has done so far, oldest first: {@code begin ID}, {@code change ID VALUE},
   * {@code end ID}, {@code latency N}, {@code rescan}, {@code dirty}, {@code window XID W H},
   * {@code resize W H} and {@code key NAME}.
   */
  public List<String> events() {
    return List.copyOf(events);
  }

  public ProcessHandle process() {
    return process.toHandle();
  }

  /** The plugin's engine processes: one, or none while it is between two. */
  public List<ProcessHandle> engines() {
    return children("EngineMain");
  }

  /** The plugin's editor processes. */
  public List<ProcessHandle> editors() {
    return children("EditorMain");
  }

  private List<ProcessHandle> children(String mainClass) {
    return process.children().filter(child -> commandLine(child).contains(mainClass)).toList();
  }

  /** {@link ProcessHandle#info} cuts a long command line short. */
  private static String commandLine(ProcessHandle child) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/" + child.pid() + "/cmdline")), UTF_8);
    } catch (IOException e) {
      return ""; // it has just ended
    }
  }

  @Override
  public void close() {
    try {
      commands.close();
      process.waitFor(20, TimeUnit.SECONDS);
    } catch (IOException e) {
      // It has ended already.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    process.destroyForcibly();
  }
}
