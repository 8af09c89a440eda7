package org.panlens.cli.audio;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/** The part of libsndfile's C interface that Panlens uses, under its own names. */
final class Sndfile {
  static final int SFM_READ = 0x10;
  static final int SFM_WRITE = 0x20;
  static final int SF_FORMAT_SUBMASK = 0xFFFF;
  static final int SF_FORMAT_TYPEMASK = 0x0FFF0000;
  static final int SF_FORMAT_RAW_LITTLE_ENDIAN = 0x10040000;
  static final int SF_STR_FIRST = 1;
  static final int SF_STR_LAST = 0x10;
  static final int SFC_GET_LOG_INFO = 0x1001;
  static final int SFC_SET_ADD_PEAK_CHUNK = 0x1050;
  static final int SFC_GET_BROADCAST_INFO = 0x10F0;
  static final int SFC_SET_BROADCAST_INFO = 0x10F1;
  static final int SFC_RF64_AUTO_DOWNGRADE = 0x1210;
  static final int SFC_SET_COMPRESSION_LEVEL = 0x1301;

  private static boolean loaded;

  /** SF_INFO. */
  @Structure.FieldOrder({"frames", "samplerate", "channels", "format", "sections", "seekable"})
  public static final class Info extends Structure {
    public long frames;
    public int samplerate;
    public int channels;
    public int format;
    public int sections;
    public int seekable;
  }

  private Sndfile() {}

  /** Must come before any other call. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Native.register(Sndfile.class, NativeLibrary.getInstance("libsndfile.so.1"));
    } catch (UnsatisfiedLinkError e) {
      throw new PanlensException(
          "audio files need libsndfile, which is not installed (on Debian: libsndfile1)", e);
    }
    loaded = true;
  }

  /** The file's last error, or the last failed open's, as the end of a sentence. */
  static String reason(@Nullable Pointer file) {
    String text = sf_strerror(file).replaceFirst("^(System error|Error) ?: ", "");
    return text.strip().replaceFirst("\\.$", "");
  }

  static native @Nullable Pointer sf_open(String path, int mode, Info info);

  static native @Nullable Pointer sf_open_fd(int descriptor, int mode, Info info, int close);

  static native @Nullable Pointer sf_open_virtual(
      Sink.Callbacks io, int mode, Info info, @Nullable Pointer user);

  static native int sf_format_check(Info info);

  static native int sf_command(Pointer file, int command, @Nullable Pointer data, int size);

  static native @Nullable Pointer sf_get_string(Pointer file, int type);

  static native int sf_set_string(Pointer file, int type, byte[] text);

  static native long sf_readf_float(Pointer file, float[] samples, long frames);

  static native long sf_writef_float(Pointer file, float[] samples, long frames);

  static native long sf_writef_int(Pointer file, int[] samples, long frames);

  static native int sf_error(Pointer file);

  static native String sf_strerror(@Nullable Pointer file);

  static native int sf_close(Pointer file);
}
