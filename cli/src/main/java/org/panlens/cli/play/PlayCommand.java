package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.panlens.PanlensException;
import org.panlens.cli.audio.AudioReader;
import org.panlens.cli.audio.StandardStreams;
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
import org.panlens.ui.model.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens play}. */
@Command(name = "play", description = "Opens the editor on a looping file, with no DAW.")
public final class PlayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "An audio file or a video.")
  private Path file;

  @Mixin private SettingsOptions options;
  @Mixin private SideOptions side;
  @Mixin private InputOptions reading;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "The sound device: its ALSA name, or on Windows part of its name.")
  private String device = "default";

  private volatile boolean open = true;

  @Override
  public Integer call() throws InterruptedException {
    Settings settings = side.applyTo(options.settings());
    String sidePath = side.path().map(path -> path.toAbsolutePath().toString()).orElse("");
    Sidecar sidecar = new Sidecar(sidePath, side.file().orElse(null), side.offset());
    try (Tape tape = load()) {
      tape.warnings().forEach(text -> Messages.warn(spec.commandLine(), text));
      Speaker speaker = speaker(tape.sampleRate());
      try (Playback playback = new Playback(tape, settings, sidecar, speaker)) {
        FileTransport transport =
            new FileTransport(file, tape, playback, speaker instanceof NoSpeaker);
        edit(playback, host(playback, tape.sampleRate()), transport);
        Optional<Message> export = transport.awaitExport();
        if (export.isPresent() && export.get().tone() == Message.Tone.ERROR) {
          throw new PanlensException(export.get().text());
        }
      }
    }
    return 0;
  }

  PlayerHost host(Playback playback, int sampleRate) {
    PlayerHost host = new PlayerHost(playback, sampleRate);
    options.preset().ifPresent(preset -> host.setPresetName(preset.name()));
    return host;
  }

  private Tape load() {
    if (StandardStreams.namedBy(file)) {
      throw new picocli.CommandLine.ParameterException(
          spec.commandLine(), "play needs a file, as export reads it again");
    }
    try (AudioReader in = reading.open(file);
        Progress progress = new Progress("Loading", in.roughFrames(), in.format().sampleRate())) {
      return new Tape(in, progress::update);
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

  private void edit(Playback playback, PlayerHost host, Transport transport)
      throws InterruptedException {
    Thread audio =
        new Thread(
            () -> {
              while (open) {
                playback.playBlock();
              }
            },
            "playback");
    try (Editor editor = new Editor(host, PresetLibrary.standard(), transport)) {
      audio.start();
      editor.run();
    } finally {
      open = false;
      audio.join();
    }
  }
}
