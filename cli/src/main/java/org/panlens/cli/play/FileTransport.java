package org.panlens.cli.play;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.param.Settings;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Transport;

/** The transport and the export of one file. */
final class FileTransport implements Transport {
  private static final Pattern EXPORTABLE =
      Pattern.compile("(?i).*\\.(wav|flac|aiff?|mp4|m4v|mov|mkv|webm)");

  private final Path file;
  private final Tape tape;
  private final Playback playback;
  private final boolean silent;
  private @Nullable Export export;

  /** A transport that says, if it is silent, that there is no sound device. */
  FileTransport(Path file, Tape tape, Playback playback, boolean silent) {
    this.file = file;
    this.tape = tape;
    this.playback = playback;
    this.silent = silent;
  }

  @Override
  public String title() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public double seconds() {
    return (double) tape.frames() / tape.sampleRate();
  }

  @Override
  public double position() {
    return (double) playback.position() / tape.sampleRate();
  }

  @Override
  public boolean playing() {
    return playback.playing();
  }

  @Override
  public void setPlaying(boolean playing) {
    playback.setPlaying(playing);
  }

  @Override
  public void seek(double seconds) {
    playback.seek(Math.round(seconds * tape.sampleRate()));
  }

  @Override
  public Optional<Loop> loop() {
    double rate = tape.sampleRate();
    return playback.loop().map(range -> new Loop(range.from() / rate, range.to() / rate));
  }

  @Override
  public void setLoop(Optional<Loop> loop) {
    playback.setLoop(
        loop.map(range -> new Playback.Range(frame(range.from()), frame(range.to())))
            .filter(range -> range.from() < range.to())
            .orElse(null));
    if (playback.loop().filter(range -> playback.position() >= range.to()).isPresent()) {
      seek(loop.orElseThrow().from());
    }
  }

  private long frame(double seconds) {
    return Math.max(0, Math.min(tape.frames(), Math.round(seconds * tape.sampleRate())));
  }

  @Override
  public float[] overview() {
    return tape.overview();
  }

  /** In the file's own format if that loses nothing or has a picture, and otherwise WAV. */
  @Override
  public Path suggestedExport() {
    Matcher own = EXPORTABLE.matcher(title());
    String extension = own.matches() ? own.group(1) : "wav";
    return file.resolveSibling(title().replaceFirst("\\.[^.]*$", "") + "-panlens." + extension);
  }

  @Override
  public void export(Path target, ExportChoice choice) {
    if (exporting()) {
      throw new PanlensException("the last export is still being written");
    }
    try {
      if (Files.exists(target) && Files.isSameFile(file, target)) {
        throw new PanlensException("that is the file being played: choose another name");
      }
    } catch (IOException e) {
      throw Failures.cannotRead(file, e);
    }
    export = Export.start(file, target, choice, playback.settings(), playback.sidecar(), tape);
  }

  @Override
  public Optional<Settings> exported() {
    return Optional.ofNullable(export)
        .filter(last -> last.message().tone() != Message.Tone.ERROR)
        .map(Export::settings);
  }

  boolean exporting() {
    return export != null && export.running();
  }

  /** How the export is going, and what is wrong with the file or the sound device. */
  List<Message> messages() {
    List<Message> messages = new ArrayList<>();
    if (silent) {
      messages.add(Message.warning("No sound device"));
    }
    tape.warnings()
        .forEach(text -> messages.add(Message.warning(text.replace(file.toString(), title()))));
    playback.trouble().map(Message::error).ifPresent(messages::add);
    if (export != null) {
      messages.add(export.message());
    }
    return messages;
  }

  /** Waits for any export to end, and returns how it did. */
  Optional<Message> awaitExport() throws InterruptedException {
    if (export == null) {
      return Optional.empty();
    }
    export.await();
    return Optional.of(export.message());
  }
}
