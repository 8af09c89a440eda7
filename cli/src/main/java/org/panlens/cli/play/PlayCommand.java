package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.concurrent.Callable;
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
    PlayerHost host =
        new PlayerHost(
            settings, new SideFileSetting(sidePath, side.file().orElse(null), side.offset()));
    try (FilePlayer player =
        new FilePlayer(host, options.preset(), this::loadQuietly, this::openDevice)) {
      if (file != null) {
        player.play(load(file));
      }
      try (Editor editor = new Editor(host, PresetLibrary.standard(), player)) {
        editor.run();
      }
      player.transport().ifPresent(transport -> transport.setPlaying(false));
      for (Message ending : player.awaitExports()) {
        if (ending.tone() == Message.Tone.ERROR) {
          throw new PanlensException(ending.text());
        }
      }
    }
    return 0;
  }

  private DecodedFile load(Path path) {
    if (StandardStreams.namedBy(path)) {
      throw new picocli.CommandLine.ParameterException(
          spec.commandLine(), "play needs a file, as export reads it again");
    }
    try (AudioReader in = reading.open(path);
        Progress progress = new Progress("Loading", in.roughFrames(), in.format().sampleRate())) {
      DecodedFile audio = new DecodedFile(path, in, progress::update);
      audio.warnings().forEach(text -> Messages.warn(spec.commandLine(), text));
      return audio;
    }
  }

  private DecodedFile loadQuietly(Path path) {
    try (AudioReader in = reading.open(path)) {
      return new DecodedFile(path, in, frames -> {});
    }
  }

  private SoundDevice openDevice(int sampleRate) {
    try {
      return switch (Platform.CURRENT) {
        case LINUX -> new AlsaDevice(device, sampleRate);
        case WINDOWS -> new WaveOutDevice(device, sampleRate);
      };
    } catch (PanlensException e) {
      Messages.warn(
          spec.commandLine(),
          "no sound device (" + e.getMessage() + "); the display and export still work");
      return new NullDevice(sampleRate);
    }
  }
}
