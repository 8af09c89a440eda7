package org.panlens.engine;

import org.panlens.Processor;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.warmup.WarmUp;
import org.panlens.link.EngineLink;
import org.panlens.link.EngineLink.Step;
import org.panlens.link.FrameMeters;
import org.panlens.link.MessageChannel;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** Carries out the link's steps on a processor. It allocates only when the format changes. */
final class Engine {
  private static final Method[] METHODS = Method.values();

  /** The audio thread wakes nobody, so the loading thread looks for its requests this often. */
  private static final int POLL_MILLISECONDS = 100;

  private final EngineLink link;
  private final SideLoader sides;
  private final StemLevels levels = new StemLevels();
  private final float[] left = new float[EngineLink.OUTPUT_FRAMES];
  private final float[] right = new float[EngineLink.OUTPUT_FRAMES];

  private final float[][][] parts =
      new float[Parameters.OUTPUTS.size()][2][EngineLink.OUTPUT_FRAMES];

  /** Whether a part has had an output of its own in this session. */
  private boolean routing;

  /** The samples of this session so far. */
  private long played;

  private Processor processor;
  private volatile NetworkLoader networks;
  private StemLevels.Meter meter;
  private int hop;
  private double rate;
  private int latency;
  private SideChoice side;

  /** Where the next sample lies on the host's timeline. */
  private long timeline;

  /** Waits for the first step, which names the format, and starts the loading thread. */
  Engine(EngineLink link) {
    this.link = link;
    if (link.next() != Step.START) {
      throw new IllegalStateException("the link did not begin with a format");
    }
    build();
    sides = new SideLoader(FrameFormat.of(rate, Latency.values()[latency]));
    side = sides.atLeast(0);
    new Thread(this::load, "panlens-loader").start();
  }

  /** The loading thread, which does all that reads files. */
  private void load() {
    MessageChannel messages = new MessageChannel();
    while (messages.isOpen()) {
      sides.update(messages.receive(POLL_MILLISECONDS));
      networks.loadIfRequested();
    }
  }

  /**
   * Has the loops that these settings need compiled and the garbage collected, while the host still
   * plays dry.
   */
  void warmUp() {
    while (step() != Step.LOCATE) {
      // The session's values come first, and its position last.
    }
    if (processor.lacksNetwork()) {
      networks.await(true); // which includes a warm-up
    } else {
      WarmUp.compile(rate, NetworkLoader.settingsOf(processor::get));
    }
    System.gc();
  }

  Step step() {
    Step step = link.next();
    switch (step) {
      case START -> start();
      case SET -> set(Parameters.ALL.get(link.index()), link.value());
      case LOCATE -> locate((long) link.value());
      case AUDITION -> processor.audition(link.index());
      case EARLY_AUTOMATION -> processor.hurry(link.index() != 0);
      case AUDIO -> process();
    }
    return step;
  }

  private void set(Parameter parameter, double value) {
    processor.set(parameter, value);
    routing |= value != 0 && Parameters.OUTPUTS.contains(parameter);
  }

  private void start() {
    routing = false;
    played = 0;
    if (link.value() == rate && link.index() == latency) {
      processor.reset();
    } else {
      build();
      processor.useSide(side.file);
    }
  }

  private void build() {
    rate = link.value();
    latency = link.index();
    FrameFormat format = FrameFormat.of(rate, Latency.values()[latency]);
    hop = format.hop();
    processor = Processor.withoutNetworks(rate, format.latency());
    networks = new NetworkLoader(processor, rate);
    meter = new StemLevels.Meter(format);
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
    // In playback, all that needs no network goes on while one loads. An export must be exact, and
    // a session's first samples may be those of an export that the host has not announced.
    boolean realTime = !link.isExporting();
    if (realTime && played > 0) {
      networks.request(true);
    } else {
      networks.await(realTime);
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
    if (networks.hasFailed() && processor.lacksNetwork()) {
      link.lackNetwork();
    }
    if (played % hop + frames >= hop) {
      writeMeters();
    }
    played += frames;
    timeline += frames;
    side.fit = processor.sideStatus();
  }

  private void writeMeters() {
    FrameMeters meters = link.writeMeters();
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      meters.setReduction(zone, processor.reduction(zone));
    }
    Stems stems = processor.stems();
    if (stems != null) {
      meter.measure(stems, levels);
    }
    meters.setStems(stems == null ? null : levels);
  }
}
