package org.panlens.audio;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** libsndfile takes no bit rate, but a level from 0, the best quality, to 1, the smallest file. */
final class Compression {
  private static final double HIGH_QUALITY = 0.1;
  private static final int USUAL_OPUS_KILOBITS_A_CHANNEL = 80;
  private static final int BISECTION_STEPS = 7;

  /**
   * At a constant rate whose frames may be smaller, LAME leaves out the info frame, and so its
   * delay.
   */
  private static final int MP3_INFO_FRAME_BYTES = 208;

  private static final int AVERAGE_RATE = 1;

  private Compression() {}

  /** With 0 kbit/s, MP3 and Vorbis vary their rate at a high quality. */
  static void set(Pointer file, AudioFormat format, int kilobits) throws IOException {
    int channels = format.channels();
    if (format.encoding() == Encoding.OPUS) {
      double each = kilobits == 0 ? USUAL_OPUS_KILOBITS_A_CHANNEL : (double) kilobits / channels;
      setLevel(file, 1 - (each - 6) / 250);
    } else if (kilobits == 0) {
      setLevel(file, HIGH_QUALITY);
    } else if (format.encoding() == Encoding.MP3) {
      int most = format.sampleRate() < 16_000 ? 64 : format.sampleRate() < 32_000 ? 160 : 320;
      int least = most == 320 ? 32 : 8;
      int frameBytes = (most == 320 ? 144_000 : 72_000) * kilobits / format.sampleRate();
      IntByReference mode =
          new IntByReference(
              frameBytes < MP3_INFO_FRAME_BYTES ? AVERAGE_RATE : Sndfile.SF_BITRATE_MODE_CONSTANT);
      Sndfile.sf_command(file, Sndfile.SFC_SET_BITRATE_MODE, mode.getPointer(), Integer.BYTES);
      // It rounds down, and LAME then takes the nearest rate that a frame can have.
      setLevel(file, (most - kilobits - 0.5) / (most - least));
    } else {
      setLevel(file, vorbisLevel(format, kilobits));
    }
  }

  private static void setLevel(Pointer file, double level) {
    DoubleByReference value = new DoubleByReference(Math.max(0, Math.min(1, level)));
    Sndfile.sf_command(file, Sndfile.SFC_SET_COMPRESSION_LEVEL, value.getPointer(), Double.BYTES);
  }

  /** Searches for the level at which the encoder declares this rate. */
  private static double vorbisLevel(AudioFormat format, int kilobits) throws IOException {
    double level = 0.5;
    for (int n = 2; n <= BISECTION_STEPS + 1; n++) {
      int declared = declaredAt(format, level);
      if (declared <= 0) {
        return 1 - Math.min(1, kilobits / 250.0 / format.channels()); // above 48 kHz it has none
      }
      level += Math.signum(Math.rint(declared / 1000.0) - kilobits) / (1 << n);
    }
    return level;
  }

  private static int declaredAt(AudioFormat format, double level) throws IOException {
    FirstPage page = new FirstPage();
    VirtualFile.Callbacks callbacks = new VirtualFile.Callbacks(page);
    Pointer file = SndfileEncoder.open(callbacks, format, Container.OGG.code);
    setLevel(file, level);
    Sndfile.close(file, callbacks);
    return page.bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(FirstPage.NOMINAL_RATE);
  }

  private static final class FirstPage implements VirtualFile {
    /** After the page's header of 28 bytes, and 20 of the packet. */
    static final int NOMINAL_RATE = 48;

    final ByteBuffer bytes = ByteBuffer.allocate(NOMINAL_RATE + Integer.BYTES);

    @Override
    public long length() {
      return 0;
    }

    @Override
    public long position() {
      return 0;
    }

    @Override
    public long seek(long target) {
      return target;
    }

    @Override
    public long write(ByteBuffer from) {
      int count = from.remaining();
      bytes.put(from.limit(Math.min(count, bytes.remaining())));
      return count;
    }
  }
}
