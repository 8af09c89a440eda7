package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.param.Settings;

/** A host in memory. It logs gestures, and fails on any that is out of order. */
final class FakeHost implements EditorHost {
  static final int RATE = 48_000;

  final List<String> log = new ArrayList<>();
  final Set<Parameter> held = new HashSet<>();
  Settings settings = Settings.DEFAULTS;
  Status status = new Status(Engine.RUNNING, RATE, 5120, 0.04, 0, Double.NaN, true);
  Window window = new Window(1, Window.DEFAULT_WIDTH, Window.DEFAULT_HEIGHT, 1, true);
  Side side = Side.NONE;
  int audition = -1;
  Listening listening = Listening.OUTPUT;
  double listeningDb;
  boolean mono;
  double reduction;
  boolean hasMenu;
  String networkProblem = "";

  /**
   * What the engine says of the stems: at first, that all is "other". Null if it runs no network.
   */
  StemLevels stems = only(3, 0.01f);

  String failedExport = "";
  final Map<StoredText, String> memos = new EnumMap<>(StoredText.class);
  private String presetName = "";
  private float[][] heard = new float[4][0];

  /** Levels in which one stem has all the sound, with this power in each channel. */
  static StemLevels only(int stem, float power) {
    StemLevels levels = new StemLevels();
    int size = 2 * StemLevels.BANDS;
    Arrays.fill(levels.powers(), stem * size, (stem + 1) * size, power / StemLevels.BANDS);
    return levels;
  }

  /** Sets values as automation would, from {@code id=value} words. */
  void automate(String words) {
    for (String word : words.split(" ", -1)) {
      settings = settings.with(word.split("=", 2)[0], word.split("=", 2)[1]);
    }
  }

  /** Queues input left and right, and output left and right. */
  void hear(float[]... channels) {
    heard = channels;
  }

  @Override
  public boolean poll() {
    return true;
  }

  @Override
  public double value(Parameter parameter) {
    return settings.get(parameter);
  }

  @Override
  public void begin(Parameter parameter) {
    assertThat(held.add(parameter)).as("%s begins while it is held", parameter).isTrue();
    log.add("begin " + parameter);
  }

  @Override
  public void change(Parameter parameter, double value) {
    assertThat(held).as("held while %s changes", parameter).contains(parameter);
    assertThat(value).isBetween(parameter.min(), parameter.max());
    settings = settings.with(parameter, value);
    log.add("change " + parameter + " " + parameter.formatExactly(value));
  }

  @Override
  public void end(Parameter parameter) {
    assertThat(held.remove(parameter)).as("%s ends without having begun", parameter).isTrue();
    log.add("end " + parameter);
  }

  @Override
  public void audition(int zone) {
    audition = zone;
  }

  @Override
  public int readHeard(float[] inLeft, float[] inRight, float[] outLeft, float[] outRight) {
    int count = heard[0].length;
    float[][] targets = {inLeft, inRight, outLeft, outRight};
    for (int channel = 0; channel < targets.length; channel++) {
      System.arraycopy(heard[channel], 0, targets[channel], 0, count);
    }
    heard = new float[4][0];
    return count;
  }

  @Override
  public boolean readStems(int framesAgo, StemLevels levels) {
    assertThat(framesAgo).isBetween(0, RATE / 4);
    if (stems != null) {
      System.arraycopy(stems.powers(), 0, levels.powers(), 0, StemLevels.SIZE);
    }
    return stems != null;
  }

  @Override
  public double reduction(int zone) {
    return zone == 0 ? reduction : 0;
  }

  @Override
  public String networkProblem() {
    return networkProblem;
  }

  @Override
  public void listenInMono(boolean wanted) {
    mono = wanted;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Window window() {
    return window;
  }

  @Override
  public void requestSize(int width, int height) {
    window = new Window(window.parent(), width, height, window.scale(), true);
  }

  @Override
  public Side side() {
    return side;
  }

  @Override
  public void chooseSide(String path, double offsetSeconds) {
    side = new Side(path, offsetSeconds, path.isEmpty() ? Side.State.NONE : Side.State.READY, "");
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
    listening = what;
    listeningDb = decibels;
  }

  @Override
  public String storedText(StoredText memo) {
    return memos.getOrDefault(memo, "");
  }

  @Override
  public void storeText(StoredText memo, String text) {
    assertThat(text.length()).isLessThan(memo == StoredText.PROJECT ? 32_768 : 65_536);
    memos.put(memo, text);
  }

  @Override
  public boolean hasMenu() {
    return hasMenu;
  }

  @Override
  public void showMenu(Parameter parameter, int x, int y) {
    log.add("menu " + parameter + " " + x + " " + y);
  }

  @Override
  public String failedExport() {
    return failedExport;
  }

  @Override
  public void dismissFailedExport() {
    failedExport = "";
  }
}
