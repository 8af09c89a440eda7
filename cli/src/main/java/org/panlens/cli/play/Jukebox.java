package org.panlens.cli.play;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.param.Settings;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.Transport;

/** Plays one file at a time, on a thread of its own, and loads the next meanwhile. */
final class Jukebox implements Player, AutoCloseable {
  private final Function<Path, Tape> loader;
  private final IntFunction<Speaker> speakers;
  private final List<FileTransport> played = new ArrayList<>();
  private Playback playback;
  private @Nullable Spinning spinning;
  private @Nullable Loading loading;
  private @Nullable Message failure;

  private record Loading(Path file, CompletableFuture<Tape> tape) {}

  private record Spinning(FileTransport transport, Thread thread, AtomicBoolean wanted) {}

  /** With no file yet. The speaker is opened anew for each, at its sample rate. */
  Jukebox(
      Settings settings,
      Sidecar sidecar,
      Function<Path, Tape> loader,
      IntFunction<Speaker> speakers) {
    this.loader = loader;
    this.speakers = speakers;
    Tape blank = Tape.blank();
    playback = new Playback(blank, settings, sidecar, new NoSpeaker(blank.sampleRate()));
  }

  Playback playback() {
    return playback;
  }

  @Override
  public Optional<Transport> transport() {
    return Optional.ofNullable(spinning).map(Spinning::transport);
  }

  @Override
  public void open(Path file) {
    abandonLoading();
    failure = null;
    loading = new Loading(file, CompletableFuture.supplyAsync(() -> loader.apply(file)));
  }

  @Override
  public List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    if (failure != null) {
      messages.add(failure);
    }
    if (loading != null) {
      messages.add(Message.plain("Loading " + loading.file().getFileName()));
    }
    played.stream()
        .filter(earlier -> earlier.exporting() || transport().equals(Optional.of(earlier)))
        .forEach(file -> messages.addAll(file.messages()));
    return messages;
  }

  /**
   * Plays the file that was being loaded, once it is in. If it cannot be read, the last plays on.
   */
  void follow() {
    Loading done = loading;
    if (done != null && done.tape().isDone()) {
      loading = null;
      try {
        play(done.file(), done.tape().join());
      } catch (CompletionException e) {
        if (!(e.getCause() instanceof PanlensException cause)) {
          throw e;
        }
        String folder = done.file().toAbsolutePath().getParent() + File.separator;
        failure = Message.error(String.valueOf(cause.getMessage()).replace(folder, ""));
      }
    }
  }

  /** Plays a tape from its start, and owns it from now on. */
  void play(Path file, Tape tape) {
    stop();
    Speaker speaker = speakers.apply(tape.sampleRate());
    Playback next = new Playback(tape, playback.settings(), playback.sidecar(), speaker);
    next.listenLike(playback);
    playback = next;
    AtomicBoolean wanted = new AtomicBoolean(true);
    Thread thread =
        new Thread(
            () -> {
              while (wanted.get()) {
                next.playBlock();
              }
            },
            "playback");
    spinning =
        new Spinning(
            new FileTransport(file, tape, next, speaker instanceof NoSpeaker), thread, wanted);
    played.add(spinning.transport());
    thread.start();
  }

  /** Waits for the exports to end, and returns how each file's last one did. */
  List<Message> awaitExports() throws InterruptedException {
    List<Message> endings = new ArrayList<>();
    for (FileTransport file : played) {
      file.awaitExport().ifPresent(endings::add);
    }
    return endings;
  }

  @Override
  public void close() {
    abandonLoading();
    stop();
  }

  private void abandonLoading() {
    if (loading != null) {
      var unused = loading.tape().thenAccept(Tape::close);
      loading = null;
    }
  }

  private void stop() {
    if (spinning != null) {
      spinning.wanted().set(false);
      try {
        spinning.thread().join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      spinning = null;
    }
    playback.close();
    playback.tape().close();
  }
}
