package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.link.EditorHost;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.display.Monitor;

/** Everything that an open editor knows. */
public final class EditorModel {
  private static final double NOTICE_SECONDS = 6;

  /**
   * The load changes all the time. Showing it no oftener keeps it legible, and the window still.
   */
  private static final double LOAD_SECONDS = 1;

  private final EditorHost host;
  private final @Nullable Standalone standalone;
  private final Consumer<Path> fileManager;
  private final Edits edits;
  private final Zones zones;
  private final Presets presets;
  private final SideFileChoice side;
  private final Monitor monitor;
  private final ListeningMode listening;
  private final Alignment alignment;
  private final Map<Integer, MaskImage> masks = new HashMap<>();
  private @Nullable Popup popup;
  private @Nullable Message notice;
  private double noticeAge;
  private EditorHost.Status status;
  private double statusAge;

  private Drawer drawer = Drawer.NONE;
  private double playhead;
  private List<Object> lastSeen = List.of();

  /**
   * The model of an editor that has just opened.
   *
   * @param player null inside a host
   * @param fileManager shows a folder to the user
   */
  public EditorModel(
      EditorHost host, PresetLibrary library, @Nullable Player player, Consumer<Path> fileManager) {
    this.fileManager = fileManager;
    this.host = host;
    edits = new Edits(host, library);
    zones = new Zones(host, edits);
    presets = new Presets(edits, library);
    side = new SideFileChoice(host);
    monitor = new Monitor(host);
    listening = new ListeningMode(host, monitor.meters());
    alignment = new Alignment(edits, monitor);
    status = host.status();
    standalone = player == null ? null : new Standalone(this, player);
  }

  /** Lets time pass, and returns what has changed without the user's doing. */
  public Redraw elapse(double seconds) {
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
        drawer() == Drawer.FILTERS ? OptionalInt.of(zones.selected()) : OptionalInt.empty();
    boolean heard = monitor.update(seconds, edits.settings(), filtered);
    listening.follow();
    alignment.follow();
    List<Object> before = lastSeen;
    lastSeen = outsideState();
    double playheadBefore = playhead;
    playhead = transport().map(Transport::position).orElse(0.0);
    if (!lastSeen.equals(before)) {
      return Redraw.ANYTHING;
    }
    return heard || playhead != playheadBefore ? Redraw.MUSIC : Redraw.NOTHING;
  }

  /** For all but the parameters, which go through {@link #edits}. */
  public EditorHost host() {
    return host;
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

  public SideFileChoice side() {
    return side;
  }

  public Monitor monitor() {
    return monitor;
  }

  public ListeningMode listening() {
    return listening;
  }

  /** A zone's mask. Each zone has one image, so that it needs one texture. */
  public MaskImage mask(ZoneShape shape) {
    MaskImage mask = masks.computeIfAbsent(shape.index(), zone -> new MaskImage());
    mask.update(shape);
    return mask;
  }

  public Alignment alignment() {
    return alignment;
  }

  public Optional<Standalone> standalone() {
    return Optional.ofNullable(standalone);
  }

  public Optional<Transport> transport() {
    return standalone().flatMap(alone -> alone.player().transport());
  }

  public Message engineStatus() {
    return StatusMessages.engine(status);
  }

  /** Whether the window lies inside a host's, and so has no frame of its own to resize by. */
  public boolean embedded() {
    return host.window().parent() != 0;
  }

  public Drawer drawer() {
    return drawer == Drawer.FILTERS && !zones.unfolded() ? Drawer.NONE : drawer;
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

  /** Asks for a preset's file, and then copies it to the user's presets and loads it. */
  public void importPreset() {
    Consumer<Path> accept =
        file -> {
          presets.importFile(file);
          announce(Message.good("Imported “" + presets.name() + "”."));
        };
    popup =
        FileBrowser.toOpen("Import a preset", FileBrowser.home(), Presets::isPresetFile, accept);
  }

  public void showPresetFolder() {
    fileManager.accept(presets.madeFolder());
    announce(Message.plain("Your presets are in " + presets.folder()));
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
  public void releaseAll() {
    edits.finish();
    zones.audition(false);
    listening.end();
  }

  private void announce(Message message) {
    notice = message;
    noticeAge = 0;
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
        monitor.stems().problem(),
        monitor.stems().available(),
        monitor.misalignment(),
        host.failedExport(),
        host.storedText(EditorHost.StoredText.PROJECT),
        edits.canUndo(),
        notice(),
        standalone().map(alone -> alone.player().messages()),
        transport().map(t -> List.of(t, t.playing())));
  }
}
