package org.panlens.cli.terminal;

/** How far the work on one file is, on a {@link StatusLine}. */
public final class Progress implements AutoCloseable {
  private final StatusLine line = new StatusLine();
  private final String label;
  private final long totalFrames;
  private final int sampleRate;

  /** Without a positive total, it shows the time done alone. */
  public Progress(String label, long totalFrames, int sampleRate) {
    this.label = label;
    this.totalFrames = totalFrames;
    this.sampleRate = sampleRate;
  }

  public void update(long frames) {
    if (line.isDue()) {
      String done = label + " " + clock(frames);
      line.show(
          totalFrames > 0
              ? done + " of " + clock(totalFrames) + StatusLine.bar((double) frames / totalFrames)
              : done);
    }
  }

  @Override
  public void close() {
    line.erase();
  }

  private String clock(long frames) {
    long seconds = frames / sampleRate;
    return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
  }
}
