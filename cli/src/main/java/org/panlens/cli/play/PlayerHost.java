package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.side.SideFile;

/** Stands in for a host, so that the editor can edit a playback(). */
final class PlayerHost implements EditorHost {
  private static final Window WINDOW =
      new Window(0, Window.DEFAULT_WIDTH, Window.DEFAULT_HEIGHT + 40, 0, true);

  private final Supplier<Playback> current;
  private final Runnable onPoll;

  private final Map<Memo, String> memos = new EnumMap<>(Memo.class);
  private String presetName = "";

  /** The playback may be another after each poll. */
  PlayerHost(Supplier<Playback> current, Runnable onPoll) {
    this.current = current;
    this.onPoll = onPoll;
  }

  private Playback playback() {
    return current.get();
  }

  @Override
  public boolean poll() {
    onPoll.run();
    return true;
  }

  @Override
  public double value(Parameter parameter) {
    return playback().settings().get(parameter);
  }

  @Override
  public void begin(Parameter parameter) {}

  @Override
  public void change(Parameter parameter, double value) {
    playback().set(playback().settings().with(parameter, value));
  }

  @Override
  public void end(Parameter parameter) {}

  @Override
  public void audition(int zone) {
    playback().audition(zone);
  }

  @Override
  public int readHeard(float[] inLeft, float[] inRight, float[] outLeft, float[] outRight) {
    return playback().heard().read(inLeft, inRight, outLeft, outRight);
  }

  @Override
  public Status status() {
    int sampleRate = playback().tape().sampleRate();
    return new Status(
        Engine.RUNNING,
        sampleRate,
        playback().latency(),
        playback().load(),
        0,
        (double) playback().position() / sampleRate,
        playback().playing());
  }

  @Override
  public Window window() {
    return WINDOW;
  }

  /** The window manager resizes a window that stands alone. */
  @Override
  public void requestSize(int width, int height) {}

  @Override
  public Side side() {
    Sidecar sidecar = playback().sidecar();
    Side.State state =
        switch (playback().sideStatus()) {
          case NO_FILE, WAITING -> Side.State.READY;
          case MATCHING -> Side.State.MATCHING;
          case MISMATCH -> Side.State.MISMATCHED;
          case OUTSIDE_SONG -> Side.State.OUTSIDE;
        };
    return new Side(
        sidecar.path(), sidecar.offset(), sidecar.file() == null ? Side.State.NONE : state, "");
  }

  @Override
  public void chooseSide(String path, double offsetSeconds) {
    SideFile file = playback().sidecar().file();
    if (!path.equals(playback().sidecar().path())) {
      file = path.isEmpty() ? null : SideFile.read(Path.of(path));
    }
    playback().use(new Sidecar(path, file, offsetSeconds));
  }

  @Override
  public String presetName() {
    return presetName;
  }

  @Override
  public void setPresetName(String name) {
    presetName = name;
  }

  @Override
  public void listen(Listening what, double decibels) {
    playback().listen(what, decibels);
  }

  @Override
  public String memo(Memo memo) {
    return memos.getOrDefault(memo, "");
  }

  @Override
  public void keep(Memo memo, String text) {
    memos.put(memo, text);
  }
}
