package org.panlens.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.ffmpeg.Ffmpeg;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.Layout;
import org.panlens.audio.layout.TemporaryFiles;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;

/** Finds the decoder for an input. A pipe is copied to a temporary file unless it carries WAV. */
final class DecoderOpener implements AutoCloseable {
  private final String name;
  private final ReadOptions readOptions;
  private @Nullable Path stored;
  private @Nullable InputStream pipe;
  private boolean temporary;

  DecoderOpener(String name, ReadOptions readOptions) {
    this.name = name;
    this.readOptions = readOptions;
  }

  /** The file that is decoded, unless that is a pipe. */
  Optional<Path> stored() {
    return Optional.ofNullable(stored);
  }

  AudioDecoder open(Path path) throws IOException {
    if (StandardStreams.namedBy(path)) {
      Optional<Path> file = StandardStreams.fileOnInput();
      return file.isPresent() ? openFile(file.get()) : openPipe(StandardStreams.input());
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a folder");
    }
    if (FileKinds.isFile(attributes)) {
      return openFile(path);
    }
    pipe = StandardStreams.openPipe(path);
    return openPipe(pipe);
  }

  private AudioDecoder openPipe(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw, 1 << 16);
    PipedWav wav = PipedWav.open(in).orElse(null);
    if (wav != null && wav.format().channels() <= 2 && readOptions.track() <= 1) {
      return wav.start();
    }
    if (wav != null) {
      wav.close();
      checkChannels(wav.format().channels());
    }
    Path copy = Files.createTempFile("panlens-", ".input");
    copy.toFile().deleteOnExit();
    stored = copy;
    temporary = true;
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    } catch (IOException e) {
      throw Failures.cannotWrite("a temporary copy of " + name, e);
    }
    return openFile(copy);
  }

  private AudioDecoder openFile(Path path) throws IOException {
    stored = path;
    FileBytes file = FileBytes.open(path);
    try {
      if (file.length() == 0) {
        throw new IOException("it is empty");
      }
      Layout layout = Layout.of(file, name.toLowerCase(Locale.ROOT).matches("(?s).*\\.mp[123]"));
      try {
        SndfileDecoder decoder = new SndfileDecoder(path, file, layout);
        if (decoder.format().channels() <= 2 && readOptions.track() <= 1) {
          return decoder;
        }
        decoder.stop();
        checkChannels(decoder.format().channels());
        return throughFfmpeg(path, file, layout, "--downmix and --track are ffmpeg's work");
      } catch (Sndfile.OpenException e) {
        return throughFfmpeg(path, file, layout, "libsndfile says '" + e.getMessage() + "'");
      }
    } catch (IOException | PanlensException e) {
      file.close();
      throw e;
    }
  }

  private AudioDecoder throughFfmpeg(Path path, FileBytes file, Layout layout, String why)
      throws IOException {
    FfmpegDecoder decoder;
    try {
      decoder = new FfmpegDecoder(path, file, layout, readOptions.track());
    } catch (IOException e) {
      String reason =
          e instanceof Ffmpeg.NotInstalledException
              ? why + ", and " + e.getMessage()
              : e.getMessage();
      throw new PanlensException("cannot read " + name + " as audio: " + reason, e);
    }
    if (decoder.channelsInTheFile() > 2 && !readOptions.downmix()) {
      decoder.close();
    }
    checkChannels(decoder.channelsInTheFile());
    return decoder;
  }

  private void checkChannels(int channels) {
    if (channels > 2 && !readOptions.downmix()) {
      throw new PanlensException(
          "%s has %d channels; Panlens takes mono or stereo, and render, split, analyze and play fold more to stereo with --downmix"
              .formatted(name, channels));
    }
  }

  @Override
  public void close() throws IOException {
    if (pipe != null) {
      pipe.close();
    }
    if (temporary && stored != null) {
      TemporaryFiles.delete(stored);
    }
  }
}
