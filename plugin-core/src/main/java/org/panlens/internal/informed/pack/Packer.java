package org.panlens.internal.informed.pack;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.format.StemModel;
import org.panlens.internal.informed.mark.WatermarkCapacity;
import org.panlens.internal.informed.mark.WatermarkReader;
import org.panlens.internal.informed.mark.WatermarkedMix;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.stft.FrameFormat;

/** Makes a mix and its side data. It streams: each pass over the stems holds one block of them. */
public final class Packer {
  /** In kbit/s for a mono stem or each channel of a stereo stem: just under the paper's rate. */
  private static final double SIDE_FILE_RATE = 9.6;

  /** The same for hidden data, which makes the file no larger. */
  private static final double HIDDEN_RATE = 24;

  /** An index in a side file may be as fine as there is. */
  private static final double INDEX_RATE = 64;

  /** With less for each stem, the hybrid's spectra leave too little room for its index. */
  private static final double LEAST_HYBRID_RATE = 16;

  private final List<StemInput> inputs;
  private final @Nullable SideCodec codec;
  private final @Nullable Double rate;

  /**
   * Checks what can be checked without reading.
   *
   * @param codec null for the one that suits the stems
   * @param rate the most kbit/s for all the side data, or null for the default
   */
  public Packer(List<StemInput> inputs, @Nullable SideCodec codec, @Nullable Double rate) {
    this.inputs = List.copyOf(inputs);
    this.codec = codec;
    this.rate = rate;
    if (inputs.size() < SideHeader.FEWEST_STEMS || inputs.size() > SideHeader.MOST_STEMS) {
      throw new PanlensException("a mix can carry 2 to 8 stems, not " + inputs.size());
    }
    inputs.forEach(this::check);
    Optional<String> repeated = StemModel.repeated(inputs.stream().map(StemInput::name).toList());
    if (repeated.isPresent()) {
      throw new PanlensException("two stems are named " + repeated.get());
    }
  }

  /** Writes the plain sum of the stems, and a side file. */
  public PackResult toSideFile(StereoSink mix, OutputStream side) throws IOException {
    MeasuredMix measured;
    try (StemMixdown mixdown = new StemMixdown(inputs)) {
      measured = new MeasuredMix(inputs, mixdown);
      measured.drain();
    }
    SideHeader header = measured.header(Objects.requireNonNullElse(codec, SideCodec.WAVEFORM));
    long budget = budget(measured, header, SIDE_FILE_RATE);
    PackResult packed = new PackResult(header, encode(measured, header, mix, side, budget), 0, 0);
    if (rate != null && packed.bytes() > 1.05 * budget) {
      throw new PanlensException(
          "the rate is too low: the spectra of these stems alone take about "
              + (long) Math.ceil(packed.kilobitsPerSecond())
              + " kbit/s");
    }
    return packed;
  }

  /**
   * Writes a 16-bit mix that hides its side data, and reads that back from the samples written.
   *
   * @param scratch a file to hold the data between passes
   */
  public PackResult embed(StereoSink mix, Path scratch) throws IOException {
    MeasuredMix measured;
    WatermarkCapacity capacity;
    try (StemMixdown mixdown = new StemMixdown(inputs)) {
      measured = new MeasuredMix(inputs, mixdown);
      capacity = new WatermarkCapacity(measured, inputs.get(0).sampleRate());
    }
    SideHeader header = measured.header(codec == null ? suited(measured, capacity) : codec);
    long budget = Math.min(capacity.bytes(), budget(measured, header, HIDDEN_RATE));
    long size = encode(measured, header, scratch, budget);
    if (size > capacity.bytes()) {
      // A quiet ending can cost more than its share, when no block is left to make up for it.
      size = encode(measured, header, scratch, budget - 2 * (size - budget));
    }
    if (size > capacity.bytes()) {
      throw new PanlensException(
          "the mix is too quiet or too short to hide its data: it has room for "
              + capacity.bytes()
              + " of "
              + size
              + " bytes; raise it with --gain, or use --side");
    }
    int margin = capacity.marginFor(size);
    try (StemMixdown mixdown = new StemMixdown(inputs);
        InputStream data = new BufferedInputStream(Files.newInputStream(scratch))) {
      StereoSource marked = new WatermarkedMix(mixdown, header.sampleRate(), data, margin).tee(mix);
      new SideReader(new WatermarkReader(marked, "the new mix"), "the data in the new mix")
          .finish();
      marked.drain();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return new PackResult(header, size, capacity.bytes(), margin);
  }

  private SideCodec suited(MeasuredMix measured, WatermarkCapacity capacity) {
    boolean hasRoom =
        capacity.bytes() >= bytes(inputs.size() * LEAST_HYBRID_RATE, measured.weight());
    return measured.suitsAnIndex() && hasRoom ? SideCodec.HYBRID : SideCodec.WAVEFORM;
  }

  private long encode(
      MeasuredMix measured, SideHeader header, StereoSink mix, OutputStream out, long budget)
      throws IOException {
    try (StemMixdown mixdown = new StemMixdown(inputs)) {
      return new SideEncoder(header, measured).encode(mixdown, mix, out, budget);
    }
  }

  private long encode(MeasuredMix measured, SideHeader header, Path file, long budget)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      return encode(measured, header, (left, right, count) -> {}, out, budget);
    }
  }

  private long budget(MeasuredMix measured, SideHeader header, double waveformRate) {
    double usual = header.signals() * (header.codec().hasIndex() ? INDEX_RATE : waveformRate);
    return rate == null ? bytes(usual, measured.weight()) : bytes(rate, (double) header.length());
  }

  private long bytes(double kilobitsPerSecond, double samples) {
    return (long) (125 * kilobitsPerSecond * samples / inputs.get(0).sampleRate());
  }

  private void check(StemInput input) {
    StemInput first = inputs.get(0);
    if (input.sampleRate() != first.sampleRate()) {
      throw new PanlensException(
          String.format(
              Locale.ROOT,
              "the stems have different sample rates: %s is at %d Hz and %s at %d Hz",
              first.name(),
              first.sampleRate(),
              input.name(),
              input.sampleRate()));
    }
    if (input.sampleRate() < FrameFormat.LOWEST_RATE
        || input.sampleRate() > FrameFormat.HIGHEST_RATE) {
      throw new PanlensException(
          "the sample rate is " + input.sampleRate() + " Hz; Panlens works from 8 to 384 kHz");
    }
    if (!StemModel.isValidName(input.name())) {
      throw new PanlensException(
          "a stem cannot be named '" + input.name() + "': its name must do for a plain file's");
    }
  }
}
