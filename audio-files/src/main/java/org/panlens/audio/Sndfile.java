package org.panlens.audio;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.system.Platform;

/** The part of libsndfile's C interface that Panlens uses, under its own names. */
final class Sndfile {
  static final int SFM_READ = 0x10;
  static final int SFM_WRITE = 0x20;
  static final int SF_FORMAT_SUBMASK = 0xFFFF;
  static final int SF_FORMAT_RAW = 0x040000;
  static final int SF_ENDIAN_LITTLE = 0x10000000;
  static final int SF_ENDIAN_BIG = 0x20000000;
  static final int SF_BITRATE_MODE_CONSTANT = 0;
  static final int SFC_GET_LOG_INFO = 0x1001;
  static final int SFC_SET_ADD_PEAK_CHUNK = 0x1050;
  static final int SFC_GET_BROADCAST_INFO = 0x10F0;
  static final int SFC_SET_BROADCAST_INFO = 0x10F1;
  static final int SFC_RAW_DATA_NEEDS_ENDSWAP = 0x1110;
  static final int SFC_RF64_AUTO_DOWNGRADE = 0x1210;
  static final int SFC_SET_COMPRESSION_LEVEL = 0x1301;
  static final int SFC_SET_BITRATE_MODE = 0x1305;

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

  /** libsndfile refused to open a file. */
  static final class OpenException extends IOException {
    OpenException(String reason) {
      super(reason);
    }
  }

  private Sndfile() {}

  /** Must come before any other call. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    boolean bundled = Platform.CURRENT == Platform.WINDOWS;
    try {
      Native.register(
          Sndfile.class, NativeLibrary.getInstance(bundled ? "sndfile" : "libsndfile.so.1"));
    } catch (UnsatisfiedLinkError e) {
      String remedy = bundled ? "install Panlens again" : "on Debian: libsndfile1";
      throw new PanlensException(
          "audio files need libsndfile, which is not installed (" + remedy + ")", e);
    }
    loaded = true;
  }

  /** The reason for a failed open is global, so only one thread may open at a time. */
  static synchronized Pointer open(Supplier<@Nullable Pointer> call) throws OpenException {
    Pointer file = call.get();
    if (file == null) {
      throw new OpenException(reason(null));
    }
    return file;
  }

  /** Closes a file, whose callbacks are used until then, and says whether that went well. */
  static boolean close(Pointer file, VirtualFile.@Nullable Callbacks callbacks) {
    try {
      return sf_close(file) == 0;
    } finally {
      Reference.reachabilityFence(callbacks);
    }
  }

  /** The file's last error, or the last failed open's, as the end of a sentence. */
  static String reason(@Nullable Pointer file) {
    String text = sf_strerror(file).replaceFirst("^(System error|Error) ?: ", "");
    return text.strip().replaceFirst("\\.$", "");
  }

  static native @Nullable Pointer sf_open(String path, int mode, Info info);

  static native @Nullable Pointer sf_open_virtual(
      VirtualFile.Callbacks io, int mode, Info info, @Nullable Pointer user);

  static native String sf_version_string();

  static native int sf_format_check(Info info);

  static native int sf_command(Pointer file, int command, @Nullable Pointer data, int size);

  static native long sf_readf_float(Pointer file, float[] samples, long frames);

  static native long sf_writef_float(Pointer file, float[] samples, long frames);

  static native long sf_writef_int(Pointer file, int[] samples, long frames);

  static native int sf_error(Pointer file);

  static native String sf_strerror(@Nullable Pointer file);

  private static native int sf_close(Pointer file);
}
