package org.panlens.link;

import java.util.List;
import java.util.Optional;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorLink.Field;
import org.panlens.link.MessageChannel.Kind;
import org.panlens.link.MessageChannel.Message;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** The plugin that started this editor process. */
public final class PluginLink implements EditorHost {
  private static final Engine[] ENGINE_STATES = Engine.values();
  private static final int MENU_SPAN = 1 << 15;

  /** In the order of {@code pl_export}. */
  private static final List<String> EXPORT_FAULTS =
      List.of(
          "",
          "An export was not processed: the engine failed. Run 'panlens doctor', and export again.",
          "An export was not processed: Panlens works from 8 to 384 kHz.",
          "An export was not processed: the side file cannot be read. Choose it, and export again.",
          "An export was made without Focus or stems: a network cannot load. Run 'panlens doctor'.");

  private final EditorLink link = new EditorLink();
  private final MessageChannel messages = new MessageChannel();
  private final Optional<Pane> pane = link.pane();
  private final StoredTexts storedTexts = new StoredTexts();

  /** The user's last change to each value, and its message's number, until the shim has it too. */
  private final double[] changed = new double[Parameters.ALL.size()];

  private final long[] changedBy = new long[changed.length];
  private long sent;
  private long dismissedBy;

  private Side side = Side.NONE;
  private String presetName = "";
  private String networkProblem = "";

  private PluginLink() {}

  /**
   * Connects, once in a process. From then on the process ends soon after its host does, even if it
   * has stopped polling.
   */
  public static EditorHost connect() {
    Shim.bind();
    PluginLink plugin = new PluginLink();
    MessageChannel.haltWithThePlugin(1000);
    plugin.poll();
    return plugin;
  }

  @Override
  public boolean poll() {
    for (Message message; (message = messages.receive(0)) != null; ) {
      switch (message.kind()) {
        case PRESET_NAME -> presetName = message.text();
        case SIDE -> side = new Side(message.text(), message.value(), side.state(), side.message());
        case SIDE_STATUS -> {
          Side.State state = Side.State.values()[(int) message.value()];
          side = new Side(side.path(), side.offsetSeconds(), state, message.text());
        }
        case NETWORK -> networkProblem = message.text();
        case STORED_TEXT -> storedTexts.receive(message);
        default -> {}
      }
    }
    link.refresh();
    return messages.isOpen();
  }

  private void send(Kind kind, int index, double value, String text) {
    MessageChannel.send(kind, index, value, text);
    sent++;
  }

  @Override
  public double value(Parameter parameter) {
    int index = parameter.index();
    return changedBy[index] > link.get(Field.HANDLED)
        ? changed[index]
        : parameter.snap(link.get(parameter));
  }

  @Override
  public void begin(Parameter parameter) {
    send(Kind.BEGIN, parameter.index(), 0, "");
  }

  @Override
  public void change(Parameter parameter, double value) {
    int index = parameter.index();
    changed[index] = parameter.snap(value);
    send(Kind.CHANGE, index, changed[index], "");
    changedBy[index] = sent;
  }

  @Override
  public void end(Parameter parameter) {
    send(Kind.END, parameter.index(), 0, "");
  }

  @Override
  public void audition(int zone) {
    send(Kind.AUDITION, zone, 0, "");
  }

  @Override
  public int readHeard(float[] inLeft, float[] inRight, float[] outLeft, float[] outRight) {
    return link.readHeard(inLeft, inRight, outLeft, outRight);
  }

  @Override
  public boolean readStems(int framesAgo, StemLevels levels) {
    FrameMeters meters = link.readMeters(framesAgo);
    return meters != null && meters.readStems(levels);
  }

  @Override
  public double reduction(int zone) {
    FrameMeters meters = link.readMeters(0);
    return meters == null ? 0 : meters.reduction(zone);
  }

  @Override
  public String networkProblem() {
    return networkProblem;
  }

  @Override
  public Status status() {
    return new Status(
        ENGINE_STATES[(int) link.get(Field.ENGINE)],
        link.get(Field.RATE),
        (int) link.get(Field.LATENCY),
        link.get(Field.LOAD),
        (int) link.get(Field.DROPOUTS),
        link.get(Field.SONG_SECONDS),
        link.get(Field.PLAYING) != 0);
  }

  @Override
  public Window window() {
    return new Window(
        (long) link.get(Field.PARENT),
        (int) link.get(Field.WIDTH),
        (int) link.get(Field.HEIGHT),
        link.get(Field.SCALE),
        link.get(Field.VISIBLE) != 0);
  }

  @Override
  public Optional<Pane> pane() {
    return pane;
  }

  @Override
  public void requestSize(int width, int height) {
    send(Kind.RESIZE, width, height, "");
  }

  @Override
  public Side side() {
    return side;
  }

  @Override
  public void chooseSide(String path, double offsetSeconds) {
    side = new Side(path, offsetSeconds, path.isEmpty() ? Side.State.NONE : Side.State.LOADING, "");
    send(Kind.SIDE, 0, offsetSeconds, path);
  }

  @Override
  public String presetName() {
    return presetName;
  }

  @Override
  public void setPresetName(String name) {
    presetName = name;
    send(Kind.PRESET_NAME, 0, 0, name);
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public void listen(Listening what, double decibels) {
    send(Kind.LISTEN, what.ordinal(), decibels, "");
  }

  @Override
  public void listenInMono(boolean mono) {
    send(Kind.MONO, mono ? 1 : 0, 0, "");
  }

  @Override
  public String storedText(StoredText which) {
    return storedTexts.get(which);
  }

  @Override
  public void storeText(StoredText which, String text) {
    storedTexts.storeText(
        which, text, piece -> send(piece.kind(), piece.index(), piece.value(), piece.text()));
  }

  @Override
  public boolean hasMenu() {
    return link.get(Field.HAS_MENU) != 0;
  }

  @Override
  public void showMenu(Parameter parameter, int x, int y) {
    send(Kind.MENU, parameter.index(), MENU_SPAN * Math.max(0, x) + Math.max(0, y), "");
  }

  @Override
  public String failedExport() {
    return dismissedBy > link.get(Field.HANDLED)
        ? ""
        : EXPORT_FAULTS.get((int) link.get(Field.FAILED_EXPORT));
  }

  @Override
  public void dismissFailedExport() {
    send(Kind.SEEN, 0, 0, "");
    dismissedBy = sent;
  }
}
