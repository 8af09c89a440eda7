package org.panlens.cli.play;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/** Plays through ALSA, whose default device leads to PipeWire or PulseAudio where they run. */
final class AlsaDevice implements SoundDevice {
  private static final int STREAM_PLAYBACK = 0;
  private static final int FORMAT_FLOAT_LE = 14;
  private static final int ACCESS_RW_INTERLEAVED = 3;
  private static final int BUFFER_MICROSECONDS = 120_000;

  /** ALSA would print a dozen lines about its configuration where one is enough. */
  private static final Alsa.ErrorHandler QUIET = () -> {};

  private final Alsa alsa;
  private final Pointer pcm;
  private final LongByReference delay = new LongByReference();
  private float[] interleaved = new float[0];

  @SuppressWarnings("IdentifierName")
  interface Alsa extends Library {
    interface ErrorHandler extends Callback {
      void invoke();
    }

    int snd_lib_error_set_handler(ErrorHandler handler);

    String snd_strerror(int error);

    int snd_pcm_open(PointerByReference pcm, String name, int stream, int mode);

    int snd_pcm_set_params(
        Pointer pcm, int format, int access, int channels, int rate, int resample, int latency);

    long snd_pcm_writei(Pointer pcm, float[] samples, long frames);

    int snd_pcm_recover(Pointer pcm, int error, int silent);

    int snd_pcm_delay(Pointer pcm, LongByReference frames);

    int snd_pcm_close(Pointer pcm);
  }

  /**
   * Opens a device.
   *
   * @throws PanlensException if it cannot, naming the cause
   */
  AlsaDevice(String device, int sampleRate) {
    try {
      alsa = Native.load("libasound.so.2", Alsa.class);
    } catch (UnsatisfiedLinkError e) {
      throw new PanlensException("ALSA's library, libasound2, is not installed", e);
    }
    alsa.snd_lib_error_set_handler(QUIET);
    PointerByReference opened = new PointerByReference();
    int result = alsa.snd_pcm_open(opened, device, STREAM_PLAYBACK, 0);
    pcm = opened.getValue();
    if (result == 0) {
      result =
          alsa.snd_pcm_set_params(
              pcm, FORMAT_FLOAT_LE, ACCESS_RW_INTERLEAVED, 2, sampleRate, 1, BUFFER_MICROSECONDS);
      if (result < 0) {
        close();
      }
    }
    if (result < 0) {
      throw new PanlensException(
          "ALSA cannot open " + Typed.quote(device) + ": " + alsa.snd_strerror(result));
    }
  }

  @Override
  public void play(float[] left, float[] right, int count) {
    if (interleaved.length < 2 * count) {
      interleaved = new float[2 * count];
    }
    for (int done = 0; done < count; ) {
      for (int n = done; n < count; n++) {
        interleaved[2 * (n - done)] = Math.max(-1, Math.min(1, left[n]));
        interleaved[2 * (n - done) + 1] = Math.max(-1, Math.min(1, right[n]));
      }
      int written = (int) alsa.snd_pcm_writei(pcm, interleaved, count - done);
      if (written < 0 && alsa.snd_pcm_recover(pcm, written, 1) < 0) {
        throw new PanlensException("the sound device failed: " + alsa.snd_strerror(written));
      }
      done += Math.max(0, written);
    }
  }

  @Override
  public int queued() {
    return alsa.snd_pcm_delay(pcm, delay) < 0 ? 0 : (int) Math.max(0, delay.getValue());
  }

  @Override
  public void close() {
    alsa.snd_pcm_close(pcm);
  }
}
