package org.panlens.audio;

import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.tags.TagFormat;

/** Writes a file through libsndfile, or WAV to standard output. */
final class SndfileEncoder implements AudioEncoder {
  private final OutputFormat outputFormat;
  private final InputMetadata metadata;
  private final @Nullable Path path;
  private final FileChannel channel;
  private final SndfileOutput sink;
  private final VirtualFile.Callbacks callbacks;
  private final Pointer file;
  private boolean closed;
  private long frames;

  /**
   * Starts a file.
   *
   * @param path null for standard output
   * @param kilobits of a lossy file; 0 for a high quality
   */
  SndfileEncoder(
      @Nullable Path path, OutputFormat outputFormat, InputMetadata metadata, int kilobits)
      throws IOException {
    this.path = path;
    this.outputFormat = outputFormat;
    this.metadata = metadata;
    AudioFormat format = outputFormat.format();
    boolean mayGrow = outputFormat.container() == Container.WAV && !format.fitsIn4Gigabytes();
    Container container = mayGrow ? Container.RF64 : outputFormat.container();
    channel =
        path == null
            ? new FileOutputStream(FileDescriptor.out).getChannel()
            : FileChannel.open(
                path, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    sink = new SndfileOutput(channel);
    callbacks = new VirtualFile.Callbacks(sink);
    int raw = Sndfile.SF_FORMAT_RAW | Sndfile.SF_ENDIAN_LITTLE;
    try {
      file = open(callbacks, format, path == null ? raw : container.code);
    } catch (Sndfile.OpenException e) {
      closeChannel();
      throw e;
    }
    if (path == null) {
      sink.write(StreamedWav.header(format));
      return;
    }
    if (container != Container.RF64) {
      // The peak chunk holds the time of day, which would make equal renders differ.
      Sndfile.sf_command(file, Sndfile.SFC_SET_ADD_PEAK_CHUNK, null, 0);
    } else if (mayGrow) {
      Sndfile.sf_command(file, Sndfile.SFC_RF64_AUTO_DOWNGRADE, null, 1);
    }
    if (format.encoding().isLossy()) {
      Compression.set(file, format, kilobits);
    }
    if (container.tagFormat == TagFormat.WAV) {
      metadata.broadcast().ifPresent(chunk -> chunk.writeTo(file));
    }
  }

  static Pointer open(VirtualFile.Callbacks callbacks, AudioFormat format, int container)
      throws Sndfile.OpenException {
    Sndfile.Info info = new Sndfile.Info();
    info.samplerate = format.sampleRate();
    info.channels = format.channels();
    info.format = format.encoding().code | container;
    return Sndfile.open(() -> Sndfile.sf_open_virtual(callbacks, Sndfile.SFM_WRITE, info, null));
  }

  @Override
  public void write(float[] samples, int count) throws IOException {
    check(Sndfile.sf_writef_float(file, samples, count), count);
  }

  @Override
  public void write(int[] samples, int count) throws IOException {
    check(Sndfile.sf_writef_int(file, samples, count), count);
  }

  private void check(long written, int count) throws IOException {
    if (written != count) {
      throw new IOException(Sndfile.reason(file));
    }
    frames += count;
    sink.flush();
    if (outputFormat.container() == Container.AIFF && sink.length() >= 1L << 32) {
      throw new IOException("an AIFF file ends at 4 GB; use .wav, .caf or .flac");
    }
  }

  @Override
  public Set<String> finish() throws IOException {
    closed = true;
    if (!Sndfile.close(file, callbacks)) {
      throw new IOException("the encoder could not finish the file");
    }
    sink.flush();
    if (sink.length() == 0) {
      throw new IOException(AudioWriter.NO_SAMPLES);
    }
    if (path == null) {
      if (outputFormat.format().fitsIn4Gigabytes() && frames > outputFormat.format().frames()) {
        throw new IOException("the input is longer than its header says, and so the output is");
      }
      return metadata.tags().addTo(Path.of("-"), TagFormat.NONE, false);
    }
    channel.close();
    return metadata.tags().addTo(path, outputFormat.container().tagFormat, false);
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      Sndfile.close(file, callbacks);
    }
    closeChannel();
  }

  private void closeChannel() throws IOException {
    if (path != null) {
      channel.close();
    }
  }
}
