package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.files.InputOptions;
import org.panlens.cli.render.SettingsOptions;
import org.panlens.cli.render.SideOptions;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.Progress;
import org.panlens.internal.system.Platform;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.Editor;
import org.panlens.ui.model.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens play}. */
@Command(name = "play", description = "Opens the editor on a file, with no DAW.")
public final class PlayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An audio file or a video. The editor can open one too.")
  private @Nullable Path file;

  @Mixin private SettingsOptions options;
  @Mixin private SideOptions side;
  @Mixin private InputOptions reading;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "The sound device: its ALSA name, or on Windows part of its name.")
  private String device = "default";

  @Override
  public Integer call() throws InterruptedException {
    Settings settings = options.settings(side);
    String sidePath = side.path().map(path -> path.toAbsolutePath().toString()).orElse("");
    Sidecar sidecar = new Sidecar(sidePath, side.file().orElse(null), side.offset());
    try (Jukebox jukebox = new Jukebox(settings, sidecar, this::loadQuietly, this::speaker)) {
      if (file != null) {
        jukebox.play(file, load(file));
      }
      try (Editor editor =
          new Editor(host(jukebox::playback, jukebox::follow), PresetLibrary.standard(), jukebox)) {
        editor.run();
      }
      jukebox.playback().setPlaying(false);
      for (Message ending : jukebox.awaitExports()) {
        if (ending.tone() == Message.Tone.ERROR) {
          throw new PanlensException(ending.text());
        }
      }
    }
    return 0;
  }

  PlayerHost host(Supplier<Playback> playback, Runnable onPoll) {
    PlayerHost host = new PlayerHost(playback, onPoll);
    options.preset().ifPresent(preset -> host.setPresetName(preset.name()));
    return host;
  }

  private Tape load(Path path) {
    if (StandardStreams.namedBy(path)) {
      throw new picocli.CommandLine.ParameterException(
          spec.commandLine(), "play needs a file, as export reads it again");
    }
    try (AudioReader in = reading.open(path);
        Progress progress = new Progress("Loading", in.roughFrames(), in.format().sampleRate())) {
      Tape tape = new Tape(in, progress::update);
      tape.warnings().forEach(text -> Messages.warn(spec.commandLine(), text));
      return tape;
    }
  }

  private Tape loadQuietly(Path path) {
    try (AudioReader in = reading.open(path)) {
      return new Tape(in, frames -> {});
    }
  }

  private Speaker speaker(int sampleRate) {
    try {
      return switch (Platform.CURRENT) {
        case LINUX -> new AlsaSpeaker(device, sampleRate);
        case WINDOWS -> new WaveSpeaker(device, sampleRate);
      };
    } catch (PanlensException e) {
      Messages.warn(
          spec.commandLine(),
          "no sound device (" + e.getMessage() + "); the display and export still work");
      return new NoSpeaker(sampleRate);
    }
  }
}
