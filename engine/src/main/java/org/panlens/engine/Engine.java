package org.panlens.engine;

import org.panlens.Processor;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.link.EngineLink;
import org.panlens.link.EngineLink.Step;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** Carries out the link's steps on a processor. It allocates only when the format changes. */
final class Engine {
  private static final Method[] METHODS = Method.values();

  private final EngineLink link;
  private final SideLoader sides;
  private final WarmUp warmUp;
  private final float[] left = new float[EngineLink.OUTPUT_FRAMES];
  private final float[] right = new float[EngineLink.OUTPUT_FRAMES];

  private final float[][][] parts =
      new float[Parameters.OUTPUTS.size()][2][EngineLink.OUTPUT_FRAMES];

  /** Whether a part has had an output of its own in this session. */
  private boolean routing;

  private Processor processor;
  private double rate;
  private int latency;
  private SideChoice side;

  /** Where the next sample lies on the host's timeline. */
  private long timeline;

  /** Waits for the first step, which names the format, and starts the side files' thread. */
  Engine(EngineLink link) {
    this.link = link;
    if (link.next() != Step.START) {
      throw new IllegalStateException("the link did not begin with a format");
    }
    processor = build();
    warmUp = new WarmUp(rate, Latency.values()[latency]);
    sides = new SideLoader(FrameFormat.of(rate, Latency.values()[latency]));
    side = sides.atLeast(0);
    new Thread(sides, "panlens-side-files").start();
  }

  /**
   * Has the loops that these settings need compiled and the garbage collected, while the host still
   * plays dry.
   */
  void warmUp() {
    while (step() != Step.LOCATE) {
      // The session's values come first, and its position last.
    }
    new Practice(processor, rate).runBeforeAudio();
    processor.reset();
    locate(timeline);
    System.gc();
    new Thread(warmUp, "panlens-warm-up").start();
  }

  Step step() {
    Step step = link.next();
    switch (step) {
      case START -> start();
      case SET -> set(Parameters.ALL.get(link.index()), link.value());
      case LOCATE -> locate((long) link.value());
      case AUDITION -> processor.audition(link.index());
      case HURRY -> processor.hurry(link.index() != 0);
      case AUDIO -> process();
    }
    return step;
  }

  private void set(Parameter parameter, double value) {
    processor.set(parameter, value);
    routing |= value != 0 && Parameters.OUTPUTS.contains(parameter);
    warmUp.notice(processor);
  }

  private void start() {
    routing = false;
    if (link.value() == rate && link.index() == latency) {
      processor.reset();
    } else {
      processor = build();
      processor.useSide(side.file);
    }
  }

  private Processor build() {
    rate = link.value();
    latency = link.index();
    return new Processor(rate, Latency.values()[latency]);
  }

  private void locate(long sample) {
    timeline = sample;
    processor.locate(sample - Math.round(side.offsetSeconds * rate));
  }

  @SuppressWarnings("ReferenceEquality")
  private void process() {
    SideChoice latest = sides.atLeast((int) link.value());
    if (latest != side) {
      side = latest;
      processor.useSide(side.file);
      locate(timeline);
    }
    int frames = link.read(left, right);
    processor.writePartsTo(routing ? parts : null);
    processor.process(left, right, left, right, 0, frames);
    int settled = frames + processor.peek(left, right, frames, EngineLink.AHEAD);
    link.write(left, right, settled);
    if (routing) {
      link.writeParts(parts, settled);
    }
    if (!side.failure.isEmpty()
        && METHODS[(int) processor.get(Parameters.METHOD)] == Method.INFORMED) {
      link.lackSideFile();
    }
    timeline += frames;
    side.fit = processor.sideStatus();
  }
}
