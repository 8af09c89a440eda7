package org.panlens.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.StatusLine;
import picocli.CommandLine;

/**
 * Runs jobs side by side, a thread for each core, under one line of progress. Tracks that run into
 * each other go to one thread, in order.
 */
final class Workers {
  /** A finished file's buffers are in the old generation, which would not be collected unasked. */
  private static final long MOST_GARBAGE = 4 << 20;

  private final CommandLine command;
  private final String label;
  private final List<Batch.Job> jobs;
  private final Map<Path, List<Batch.Job>> jobsByInput;
  private final Neighbours neighbours;
  private final BatchWork work;
  private final StatusLine line = new StatusLine();
  private final AtomicInteger next = new AtomicInteger();

  /** The first of each group of tracks that a thread has taken. */
  private final Set<Path> taken = ConcurrentHashMap.newKeySet();

  private int ended;
  private int succeeded;

  /** In files: those that have ended, and the parts of those under way. */
  private double progress;

  private long memoryInUse = memoryInUse();

  Workers(
      CommandLine command,
      String label,
      List<Batch.Job> jobs,
      Neighbours neighbours,
      BatchWork work) {
    this.command = command;
    this.label = label;
    this.jobs = jobs;
    this.neighbours = neighbours;
    this.work = work;
    jobsByInput = jobs.stream().collect(Collectors.groupingBy(Batch.Job::input));
  }

  /** Gives how many succeeded. Each of the others has had its error. */
  int run() {
    List<Thread> threads =
        IntStream.range(0, Math.min(jobs.size(), Runtime.getRuntime().availableProcessors()))
            .mapToObj(n -> new Thread(this::takeJobs, "worker " + n))
            .toList();
    threads.forEach(Thread::start);
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PanlensException("interrupted", e);
    }
    line.erase();
    return succeeded;
  }

  private void takeJobs() {
    for (int n; (n = next.getAndIncrement()) < jobs.size(); ) {
      List<Path> tracks = neighbours.tracksAround(jobs.get(n).input());
      if (taken.add(tracks.get(0))) {
        BatchWork.Tracks started = work.start(tracks);
        for (int track = 0; track < tracks.size(); track++) {
          for (Batch.Job job : jobsByInput.getOrDefault(tracks.get(track), List.of())) {
            runJob(job, started, track);
          }
        }
      }
    }
  }

  private void runJob(Batch.Job job, BatchWork.Tracks started, int track) {
    JobReporter reporter = new JobReporter();
    boolean success = false;
    try {
      started.run(track, job.result(), reporter);
      success = true;
    } catch (RuntimeException | OutOfMemoryError e) {
      fail(job, e);
    }
    end(success, 1 - reporter.done);
  }

  private synchronized void fail(Batch.Job job, Throwable failure) {
    String message = Messages.describe(failure);
    line.erase();
    Messages.error(
        command, message.contains(job.input().toString()) ? message : job.input() + ": " + message);
    Messages.trace(command, failure);
  }

  private synchronized void end(boolean success, double remainder) {
    ended++;
    succeeded += success ? 1 : 0;
    advance(remainder);
    if (memoryInUse() - memoryInUse > MOST_GARBAGE) {
      System.gc();
      memoryInUse = memoryInUse();
    }
  }

  private synchronized void advance(double files) {
    progress += files;
    if (line.isDue()) {
      line.show(
          "%s: %d of %d done".formatted(label, ended, jobs.size())
              + StatusLine.bar(progress / jobs.size()));
    }
  }

  private static long memoryInUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private final class JobReporter implements Reporter {
    private double done;

    @Override
    public void warn(String message) {
      synchronized (Workers.this) {
        line.erase();
        Messages.warn(command, message);
      }
    }

    @Override
    public void print(String text) {
      synchronized (Workers.this) {
        line.erase();
        command.getOut().println(text);
        command.getOut().flush();
      }
    }

    @Override
    public void follow(AudioReader file, double share, Consumer<LongConsumer> pass) {
      double before = done;
      pass.accept(
          frames -> {
            double now =
                before + share * Math.min(1, frames / (double) Math.max(1, file.roughFrames()));
            advance(now - done);
            done = now;
          });
    }
  }
}
