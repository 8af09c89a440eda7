package org.panlens.ui.draw;

/** The editor's colours. */
public final class Theme {
  public static final int WINDOW = 0xFF11141B;
  public static final int WELL = 0xFF07090E;
  public static final int PANEL = 0xFF1E232E;
  public static final int PANEL_LOW = 0xFF171B24;
  public static final int BUTTON = 0xFF2A303E;
  public static final int BUTTON_LIT = 0xFF3D465A;
  public static final int TRACK = 0xFF343C4D;
  public static final int EDGE = 0x16FFFFFF;
  public static final int GRID = 0x14B4C8FF;

  public static final int TEXT = 0xFFE9EDF5;
  public static final int SOFT = 0xFFBCC4D4;
  public static final int DIM = 0xFF97A1B5;
  public static final int FAINT = 0xFF6B758A;
  public static final int ON_COLOUR = 0xFF0B0E14;

  public static final int ACCENT = 0xFF5CCFEE;
  public static final int METER = 0xFF8C9BB8;
  public static final int MARK = 0xFFA6ECFC;
  public static final int GOOD = 0xFF6FDCA8;
  public static final int WARNING = 0xFFFFC857;
  public static final int ERROR = 0xFFFF7A70;

  /** In the display: input that is missing from the output. */
  public static final int REMOVED = 0xFF6E7177;

  /** In the display: output that was not in the input. */
  public static final int ADDED = 0xFFB8F163;

  public static final int OUT_OF_PHASE = 0xFFFF3F38;

  /** Stems are saturated and zones pale. All stay apart under colour blindness. */
  private static final int[] STEMS = {0xFFCE47FB, 0xFFF49606, 0xFF14BA63, 0xFF0682BD};

  private static final int[] ZONES = {0xFFFDFFFE, 0xFFFFA9BA, 0xFFFFDDA4, 0xFF80E3FE};

  private Theme() {}

  /** The colour of a stem, in the order voice, drums, bass, other. */
  public static int stem(int stem) {
    return STEMS[stem];
  }

  /** The colour of a zone, counted from 0. */
  public static int zone(int zone) {
    return ZONES[zone];
  }
}
