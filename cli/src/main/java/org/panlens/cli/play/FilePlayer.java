package org.panlens.cli.play;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.cli.files.FileNames;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.Transport;

/** Plays one file at a time on a thread of its own, and loads and exports others meanwhile. */
final class FilePlayer implements Player, AutoCloseable {
  private record Loading(Path file, CompletableFuture<DecodedFile> audio) {}

  private final PlayerHost host;
  private final Optional<Preset> preset;
  private final Function<Path, DecodedFile> loader;
  private final IntFunction<SoundDevice> devices;

  /** The last export of each file. */
  private final Map<Path, Export> exports = new LinkedHashMap<>();

  private @Nullable Thread thread;
  private volatile boolean stopping;
  private @Nullable Loading loading;
  private @Nullable Message failure;

  /** With no file yet. The sound device is opened anew for each, at its sample rate. */
  FilePlayer(
      PlayerHost host,
      Optional<Preset> preset,
      Function<Path, DecodedFile> loader,
      IntFunction<SoundDevice> devices) {
    this.host = host;
    this.preset = preset;
    this.loader = loader;
    this.devices = devices;
  }

  @Override
  public Optional<Preset> preset() {
    return preset;
  }

  @Override
  public Optional<Transport> transport() {
    return host.playback().map(Transport.class::cast);
  }

  @Override
  public boolean isMedia(Path file) {
    return FileNames.isMedia(file);
  }

  @Override
  public void open(Path file) {
    abandonLoading();
    failure = null;
    loading = new Loading(file, CompletableFuture.supplyAsync(() -> loader.apply(file)));
  }

  @Override
  public void poll() {
    Loading done = loading;
    if (done != null && done.audio().isDone()) {
      loading = null;
      try {
        play(done.audio().join());
      } catch (CompletionException e) {
        if (!(e.getCause() instanceof PanlensException cause)) {
          throw e;
        }
        String folder = done.file().toAbsolutePath().getParent() + File.separator;
        failure = Message.error(String.valueOf(cause.getMessage()).replace(folder, ""));
      }
    }
  }

  @Override
  public void export(Path target, ExportChoice choice) {
    if (lastExport().filter(Export::running).isPresent()) {
      throw new PanlensException("the last export is still being written");
    }
    FilePlayback playback = host.playback().orElseThrow();
    exports.put(playback.file(), new Export(playback, target, choice, host).start());
  }

  @Override
  public Optional<Settings> exported() {
    return lastExport()
        .filter(last -> last.message().tone() != Message.Tone.ERROR)
        .map(Export::settings);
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
    host.playback().ifPresent(playback -> playback.messages().forEach(messages::add));
    for (Export export : exports.values()) {
      if (export.running() || lastExport().equals(Optional.of(export))) {
        messages.add(export.message());
      }
    }
    return messages;
  }

  /** Plays a file from its start, and closes it in the end. */
  void play(DecodedFile audio) {
    stop();
    FilePlayback playback = new FilePlayback(audio, host, devices.apply(audio.sampleRate()));
    host.setPlayback(playback);
    stopping = false;
    thread =
        new Thread(
            () -> {
              while (!stopping) {
                playback.playBlock();
              }
            },
            "playback");
    thread.start();
  }

  /** Waits for the exports to end, and returns how each file's last one did. */
  List<Message> awaitExports() throws InterruptedException {
    List<Message> endings = new ArrayList<>();
    for (Export export : exports.values()) {
      endings.add(export.await());
    }
    return endings;
  }

  @Override
  public void close() {
    abandonLoading();
    stop();
  }

  private Optional<Export> lastExport() {
    return host.playback().map(playback -> exports.get(playback.file()));
  }

  private void abandonLoading() {
    if (loading != null) {
      var unused = loading.audio().thenAccept(DecodedFile::close);
      loading = null;
    }
  }

  private void stop() {
    stopping = true;
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    host.playback().ifPresent(FilePlayback::close);
    host.setPlayback(null);
  }
}
