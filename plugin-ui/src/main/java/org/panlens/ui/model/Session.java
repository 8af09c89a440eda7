package org.panlens.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.display.Monitor;
import org.panlens.ui.input.KeyStroke;

/** Everything that an open editor knows. */
public final class Session {
  private static final double NOTICE_SECONDS = 6;

  /**
   * The load changes all the time. Showing it no oftener keeps it legible, and the window still.
   */
  private static final double LOAD_SECONDS = 1;

  private final EditorHost host;
  private final @Nullable Standalone standalone;
  private final Edits edits;
  private final Zones zones;
  private final Presets presets;
  private final SideChoice side;
  private final Monitor monitor;
  private final Comparison comparison;
  private final Alignment alignment;
  private @Nullable Popup popup;
  private @Nullable Message notice;
  private double noticeAge;
  private EditorHost.Status status;
  private double statusAge;

  private Drawer drawer = Drawer.NONE;
  private double playhead;
  private List<Object> lastSeen = List.of();

  /** A session with a player outside a host, and with none inside one. */
  public Session(EditorHost host, PresetLibrary library, @Nullable Player player) {
    this.host = host;
    edits = new Edits(host, library);
    zones = new Zones(host, edits);
    presets = new Presets(edits, library);
    side = new SideChoice(host);
    monitor = new Monitor(host);
    comparison = new Comparison(host, monitor.meters());
    alignment = new Alignment(edits, monitor);
    status = host.status();
    standalone = player == null ? null : new Standalone(this, player);
  }

  /** Lets time pass, and returns what has changed without the user's doing. */
  public Change elapse(double seconds) {
    edits.elapse(seconds);
    standalone().ifPresent(Standalone::follow);
    noticeAge += seconds;
    if (noticeAge > NOTICE_SECONDS) {
      notice = null;
    }
    statusAge += seconds;
    if (statusAge > LOAD_SECONDS || host.status().engine() != status.engine()) {
      status = host.status();
      statusAge = 0;
    }
    OptionalInt filtered =
        drawer == Drawer.FILTERS ? OptionalInt.of(zones.selected()) : OptionalInt.empty();
    boolean heard = monitor.update(seconds, edits.settings(), filtered);
    comparison.follow();
    alignment.follow();
    List<Object> before = lastSeen;
    lastSeen = outsideState();
    double playheadBefore = playhead;
    playhead = transport().map(Transport::position).orElse(0.0);
    if (!lastSeen.equals(before)) {
      return Change.ANYTHING;
    }
    return heard || playhead != playheadBefore ? Change.MUSIC : Change.NOTHING;
  }

  public Edits edits() {
    return edits;
  }

  public Zones zones() {
    return zones;
  }

  public Presets presets() {
    return presets;
  }

  public SideChoice side() {
    return side;
  }

  public Monitor monitor() {
    return monitor;
  }

  public Comparison comparison() {
    return comparison;
  }

  public Alignment alignment() {
    return alignment;
  }

  public double sampleRate() {
    return host.status().sampleRate();
  }

  /** What went wrong with the host's last export, until it is dismissed; or an empty string. */
  public String failedExport() {
    return host.failedExport();
  }

  public void dismissFailedExport() {
    host.dismissFailedExport();
  }

  /** Opens the host's own menu for a parameter, at a point in physical pixels, if it has one. */
  public boolean showHostMenu(Parameter parameter, int x, int y) {
    if (host.hasMenu()) {
      host.showMenu(parameter, x, y);
    }
    return host.hasMenu();
  }

  public Optional<Standalone> standalone() {
    return Optional.ofNullable(standalone);
  }

  public Optional<Transport> transport() {
    return standalone().flatMap(Standalone::transport);
  }

  public Message engineStatus() {
    return StatusLine.engine(status);
  }

  /** Whether the window lies inside a host's, and so has no frame of its own to resize by. */
  public boolean embedded() {
    return host.window().parent() != 0;
  }

  /** Asks the host for a size in physical pixels. */
  public void requestSize(int width, int height) {
    host.requestSize(width, height);
  }

  public Drawer drawer() {
    return drawer;
  }

  public void toggle(Drawer wanted) {
    if (drawer == Drawer.ALIGNMENT) {
      alignment.markSeen();
    }
    drawer = drawer == wanted ? Drawer.NONE : wanted;
  }

  public Optional<Popup> popup() {
    return Optional.ofNullable(popup);
  }

  public void open(Popup wanted) {
    popup = wanted;
  }

  public void openPresets(PresetBrowser.Task task) {
    PresetBrowser browser = new PresetBrowser(presets, this::announce);
    browser.start(task);
    popup = browser;
  }

  /** Confirms the popup, and closes it if that finishes it. */
  public void confirmPopup() {
    notice = null;
    Popup confirmed = popup;
    // Confirming one may open the next.
    if (confirmed != null && confirmed.confirm() && confirmed.equals(popup)) {
      popup = null;
    }
  }

  public void closePopup() {
    popup = null;
  }

  /** Gives a key to the line being typed, if there is one. */
  public void editLine(KeyStroke stroke) {
    changeLine(line -> line.press(stroke));
  }

  /** Gives text to the line being typed, if there is one. */
  public void type(String text) {
    changeLine(line -> line.type(text));
  }

  /** The latest result or error, for a few seconds. */
  public Optional<Message> notice() {
    return Optional.ofNullable(notice);
  }

  /** Does something for the user, and announces a failure that they can act on. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (PanlensException e) {
      announce(Message.error(e.getMessage()));
    }
  }

  /** Lets go of whatever is held, so that the host is left with no open gesture. */
  public void letGo() {
    edits.finish();
    zones.audition(false);
    comparison.end();
  }

  private void announce(Message message) {
    notice = message;
    noticeAge = 0;
  }

  private void changeLine(Consumer<TextLine> change) {
    Optional<TextLine> line = popup().flatMap(Popup::line);
    if (popup != null && line.isPresent()) {
      String before = line.get().text();
      change.accept(line.get());
      if (!line.get().text().equals(before)) {
        popup.edited();
      }
    }
  }

  private List<Object> outsideState() {
    return List.of(
        edits.settings(),
        host.presetName(),
        host.side(),
        side.stems(),
        side.hasPlayhead(),
        engineStatus(),
        monitor.image(),
        monitor.skew(),
        host.failedExport(),
        host.memo(EditorHost.Memo.PROJECT),
        edits.canUndo(),
        notice(),
        standalone().map(Standalone::messages),
        transport().map(t -> List.of(t, t.playing())));
  }
}
