package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.math.Functions;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.param.Settings;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;

/**
 * Stands in for a plugin's host. It holds what the editor sets, for the playback's thread to read.
 */
final class PlayerHost implements EditorHost {
  private static final Window WINDOW =
      new Window(0, Window.DEFAULT_WIDTH, Window.DEFAULT_HEIGHT + 40, 0, true);
  private static final Status NO_FILE =
      new Status(Engine.INACTIVE, 48_000, 0, 0, 0, Double.NaN, false);

  /** How much of the output and of the input is heard, and how far in mono. */
  record Blend(float output, float input, float mono) {}

  private final Map<StoredText, String> memos = new EnumMap<>(StoredText.class);
  private String presetName = "";
  private @Nullable FilePlayback playback;
  private Settings settings;
  private volatile Settings published;
  private volatile SideFileSetting sideFile;
  private volatile int auditioned = -1;
  private volatile Blend blend = new Blend(1, 0, 0);

  PlayerHost(Settings settings, SideFileSetting sideFile) {
    this.settings = settings;
    published = settings;
    this.sideFile = sideFile;
  }

  Optional<FilePlayback> playback() {
    return Optional.ofNullable(playback);
  }

  void setPlayback(@Nullable FilePlayback wanted) {
    playback = wanted;
  }

  Settings settings() {
    return settings;
  }

  /** The settings at the last poll, which are never half of a preset or of an undo. */
  Settings published() {
    return published;
  }

  SideFileSetting sideFile() {
    return sideFile;
  }

  int auditioned() {
    return auditioned;
  }

  Blend blend() {
    return blend;
  }

  @Override
  public boolean poll() {
    published = settings;
    return true;
  }

  @Override
  public double value(Parameter parameter) {
    return settings.get(parameter);
  }

  @Override
  public void begin(Parameter parameter) {}

  @Override
  public void change(Parameter parameter, double value) {
    settings = settings.with(parameter, value);
  }

  @Override
  public void end(Parameter parameter) {}

  @Override
  public void audition(int zone) {
    auditioned = zone;
  }

  @Override
  public void listen(Listening what, double decibels) {
    blend =
        switch (what) {
          case OUTPUT -> new Blend(1, 0, blend.mono());
          case CHANGE -> new Blend(1, -1, blend.mono());
          case INPUT -> new Blend(0, Functions.decibelsToFactor(decibels), blend.mono());
        };
  }

  @Override
  public void listenInMono(boolean mono) {
    blend = new Blend(blend.output(), blend.input(), mono ? 1 : 0);
  }

  @Override
  public boolean readStems(int framesAgo, StemLevels levels) {
    return playback != null
        && playback.figures().readStems(playback.played().readUpTo() - framesAgo, levels);
  }

  @Override
  public double reduction(int zone) {
    return playback == null ? 0 : playback.figures().reduction(playback.played().readUpTo(), zone);
  }

  @Override
  public String networkProblem() {
    return playback == null ? "" : playback.networkProblem();
  }

  @Override
  public int readHeard(float[] inLeft, float[] inRight, float[] outLeft, float[] outRight) {
    return playback == null ? 0 : playback.played().read(inLeft, inRight, outLeft, outRight);
  }

  @Override
  public Status status() {
    return playback == null ? NO_FILE : playback.status();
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
    Side.State state =
        switch (playback == null ? SideStatus.WAITING : playback.sideStatus()) {
          case NO_FILE, WAITING -> Side.State.READY;
          case MATCHING -> Side.State.MATCHING;
          case MISMATCH -> Side.State.MISMATCHED;
          case OUTSIDE_SONG -> Side.State.OUTSIDE;
        };
    return new Side(
        sideFile.path(), sideFile.offset(), sideFile.file() == null ? Side.State.NONE : state, "");
  }

  @Override
  public void chooseSide(String path, double offsetSeconds) {
    SideFile file = sideFile.file();
    if (!path.equals(sideFile.path())) {
      file = path.isEmpty() ? null : SideFile.read(Path.of(path));
    }
    sideFile = new SideFileSetting(path, file, offsetSeconds);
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
  public String storedText(StoredText memo) {
    return memos.getOrDefault(memo, "");
  }

  @Override
  public void storeText(StoredText memo, String text) {
    memos.put(memo, text);
  }
}
