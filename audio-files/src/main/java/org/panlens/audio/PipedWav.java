package org.panlens.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.layout.ByteRange;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.FileFault;
import org.panlens.audio.layout.PcmHeader;
import org.panlens.audio.layout.PcmStream;
import org.panlens.audio.tags.Tags;

/** Decodes a WAV file as it comes down a pipe, past the size in its header if that is a guess. */
final class PipedWav implements AudioDecoder {
  private static final int USUAL_HEAD = 64;
  private static final int LONGEST_HEAD = 1 << 24;
  private static final long ENDLESS = Long.MAX_VALUE / 2;

  /** What follows the samples of a file whose size was true after all. */
  private static final String TRAILER = "(?s)\\x00?(LIST|id3 |ID3 |cue |bext|iXML|smpl|JUNK).?|.?";

  private final BufferedInputStream pipe;
  private final FileBytes head;
  private final byte[] block = new byte[1 << 16];
  private final List<FileFault> faults = new ArrayList<>();
  private final Optional<BroadcastChunk> broadcast;
  private final @Nullable SndfileStream samples;
  private final boolean open;
  private long bytesLeft;
  private boolean ended;

  private PipedWav(BufferedInputStream pipe, byte[] head, PcmHeader header) throws IOException {
    this.pipe = pipe;
    this.head = FileBytes.of(head);
    open = header.sizeIsPlaceholder();
    bytesLeft = header.size();
    try (SndfileStream format =
        new SndfileStream(
            SndfileInput.of("", this.head, List.of(new ByteRange(0, head.length)), false))) {
      broadcast = format.broadcast();
      samples =
          format.rawSamples(new SndfileInput((from, to) -> fill(to), ENDLESS, false)).orElse(null);
    }
  }

  /** Empty for anything else, and then the pipe is as it was. */
  static Optional<PipedWav> open(BufferedInputStream pipe) throws IOException {
    for (int size = USUAL_HEAD; size <= LONGEST_HEAD; size *= 2) {
      byte[] start = peek(pipe, size);
      Optional<PcmHeader> header = PcmHeader.at(FileBytes.of(start), 0);
      if (!FileBytes.of(start).has(8, "WAVE") || start.length < size) {
        break;
      }
      if (header.isPresent()) {
        byte[] head = Arrays.copyOf(start, (int) header.get().samples());
        try {
          return Optional.of(new PipedWav(pipe, head, header.get())).filter(w -> w.samples != null);
        } catch (Sndfile.OpenException e) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  private static byte[] peek(BufferedInputStream pipe, int size) throws IOException {
    pipe.mark(size);
    byte[] bytes = pipe.readNBytes(size);
    pipe.reset();
    return bytes;
  }

  /** Skips the header, after which the pipe belongs to this decoder. */
  PipedWav start() throws IOException {
    pipe.skipNBytes(head.length());
    return this;
  }

  private void fill(ByteBuffer to) throws IOException {
    while (to.hasRemaining() && !ended) {
      if (bytesLeft == 0) {
        lookPastTheEnd();
        continue;
      }
      int count =
          pipe.read(block, 0, (int) Math.min(bytesLeft, Math.min(to.remaining(), block.length)));
      ended = count < 0;
      if (!ended) {
        to.put(block, 0, count);
        bytesLeft -= count;
      } else if (!open && bytesLeft > 1) {
        faults.add(FileFault.CUT_SHORT);
      }
    }
  }

  private void lookPastTheEnd() throws IOException {
    if (open && !new String(peek(pipe, 5), ISO_8859_1).matches(TRAILER)) {
      bytesLeft = ENDLESS;
      return;
    }
    ended = true;
    long stray = PcmStream.strayBytesIn(FileBytes.of(pipe.readNBytes(LONGEST_HEAD)));
    stray += pipe.transferTo(OutputStream.nullOutputStream());
    if (stray > 0) {
      faults.add(FileFault.unread(stray));
    }
  }

  private SndfileStream stream() {
    return Objects.requireNonNull(samples);
  }

  @Override
  public AudioFormat format() {
    Sndfile.Info info = stream().info;
    return new AudioFormat(
        info.samplerate, info.channels, stream().encoding(), AudioFormat.UNKNOWN_LENGTH);
  }

  @Override
  public Tags tags() throws IOException {
    return Tags.read(head);
  }

  @Override
  public Optional<BroadcastChunk> broadcast() {
    return broadcast;
  }

  @Override
  public int read(float[] interleaved, int frames) throws IOException {
    return stream().read(interleaved, frames);
  }

  @Override
  public List<FileFault> faults() {
    return faults;
  }

  @Override
  public void close() {
    stream().close();
  }
}
