package org.panlens.link;

import java.util.Optional;
import org.panlens.internal.stems.StemLevels;
import org.panlens.param.Parameter;

/**
 * Whatever the editor edits: a plugin in another process, or a player in this one.
 *
 * <p>The editor polls it from one thread. No method blocks.
 */
public interface EditorHost {

  /** Brings values, status, window, side and preset name up to date; false once it must close. */
  boolean poll();

  /** The value now, which reflects a {@link #change} at once. */
  double value(Parameter parameter);

  /** The user takes hold of a control. Several may be held at a time. */
  void begin(Parameter parameter);

  /** Changes a value. Outside {@link #begin} and {@link #end} it is a whole gesture by itself. */
  void change(Parameter parameter, double value);

  /** The user lets go of a control. */
  void end(Parameter parameter);

  /** Plays one zone alone, counted from 0, or everything again for -1. */
  void audition(int zone);

  /**
   * Takes the audio heard since the last call, with the input delayed to line up with the output.
   * If more has gone by than the arrays hold, the oldest is skipped.
   *
   * @return the number of frames written to each of four arrays of one length
   */
  int readHeard(float[] inLeft, float[] inRight, float[] outLeft, float[] outRight);

  /**
   * Takes the levels of the input's stems from the engine, which has them while it runs the
   * network.
   *
   * @param framesAgo which moment is wanted: so many frames, up to a quarter of a second's, before
   *     the end of what {@link #readHeard} last gave
   * @return false, with the levels left alone, if the engine did not split that audio
   */
  default boolean readStems(int framesAgo, StemLevels levels) {
    return false;
  }

  /** The decibels, 0 or more, that Tame took off a zone at the end of what was last heard. */
  default double reduction(int zone) {
    return 0;
  }

  /** Why the engine could not load a network that it needed, as one line; otherwise empty. */
  default String networkProblem() {
    return "";
  }

  /** How the audio is doing. */
  Status status();

  /** Where and how large the editor is to be. */
  Window window();

  /** Where to show the editor, if not in a window of its own inside {@link Window#parent}. */
  default Optional<Pane> pane() {
    return Optional.empty();
  }

  /** Asks for a size in physical pixels. If it is granted, {@link #window} changes. */
  void requestSize(int width, int height);

  /** The side file of the Informed method. */
  Side side();

  /** Chooses a side file, or none with an empty path, and where its song starts on the timeline. */
  void chooseSide(String path, double offsetSeconds);

  /** The name of the preset last loaded, or an empty string. */
  String presetName();

  /** Remembers a preset's name with the host's state. Its values go through {@link #change}. */
  void setPresetName(String name);

  /**
   * Has the user hear something in place of the output. It is never saved or exported, and ends
   * with the editor. {@link #readHeard} goes on giving the output.
   *
   * @param decibels the gain of {@link Listening#INPUT}, from -40 to 20
   */
  default void listen(Listening what, double decibels) {}

  /**
   * Has both channels carry the mean of what is listened to. The rules are those of {@link
   * #listen}.
   */
  default void listenInMono(boolean mono) {}

  /** A text that an editor has left here, or an empty one. It changes if the host loads a state. */
  default String storedText(StoredText which) {
    return "";
  }

  /** Leaves a text without a NUL for later editors. One that is too long is not kept. */
  default void storeText(StoredText which, String text) {}

  /** Whether the host has a menu of its own for a parameter. */
  default boolean hasMenu() {
    return false;
  }

  /** Opens that menu at a point of the editor's window, in physical pixels. */
  default void showMenu(Parameter parameter, int x, int y) {}

  /** What went wrong with an offline render, as a notice for the user; empty if nothing did. */
  default String failedExport() {
    return "";
  }

  /** The user has seen {@link #failedExport}. */
  default void dismissFailedExport() {}

  /** What the user hears. */
  enum Listening {
    OUTPUT,
    /** The output minus the input. */
    CHANGE,
    /** The input, at a gain that can make it as loud as the output. */
    INPUT
  }

  /** Where the editor keeps what must outlast it. */
  enum StoredText {
    /** Saved with the host's state; under 32 KiB of UTF-8. */
    PROJECT,
    /** Lasts until the instance ends or the host loads a state; under 64 KiB. */
    HISTORY
  }

  /** What the engine is doing. In every state but {@code RUNNING} the sound is dry or absent. */
  enum Engine {
    /** The host has not activated the plugin. */
    INACTIVE,
    STARTING,
    RUNNING,
    /** It is alive but behind. */
    LATE,
    /** It died and is being started again. */
    RESTARTING,
    /** It keeps failing to start, or cannot work at the sample rate. The log says why. */
    FAILED
  }

  /**
   * How the audio is doing.
   *
   * @param sampleRate in Hz; 48000 before the first activation
   * @param latency in samples, as the host was told
   * @param load the engine's share of one core, from 0 to 1
   * @param dropouts how often the sound has fallen back to dry
   * @param songSeconds the host's position on its timeline, or NaN if it gives none
   */
  record Status(
      Engine engine,
      double sampleRate,
      int latency,
      double load,
      int dropouts,
      double songSeconds,
      boolean playing) {}

  /**
   * The editor's window.
   *
   * @param parent the host's window, or 0 for a window of its own
   * @param width in physical pixels, like the height
   * @param scale physical pixels to a logical one, or 0 if it is not known
   */
  record Window(long parent, int width, int height, double scale, boolean visible) {
    /** The default size, in logical pixels. */
    public static final int DEFAULT_WIDTH = 1100;

    public static final int DEFAULT_HEIGHT = 720;

    /** The least size, in logical pixels. */
    public static final int MIN_WIDTH = 800;

    public static final int MIN_HEIGHT = 520;
  }

  /**
   * The side file.
   *
   * @param path empty if none is chosen
   * @param message one line for the user when the state is {@code FAILED}, otherwise empty
   */
  record Side(String path, double offsetSeconds, State state, String message) {
    /** No side file. */
    public static final Side NONE = new Side("", 0, State.NONE, "");

    /** How far the side file is of use. */
    public enum State {
      NONE,
      LOADING,
      /** It is missing or damaged. */
      FAILED,
      /** It is loaded, but has not been compared with the audio. */
      READY,
      MATCHING,
      /** The audio is not what it describes. */
      MISMATCHED,
      /** The timeline is before or after the song. */
      OUTSIDE
    }
  }
}
