package org.panlens.shim.engine;

import org.panlens.Processor;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.shim.link.EngineLink;
import org.panlens.shim.link.EngineLink.Step;

/** Carries out the link's steps on a processor. It allocates only when the format changes. */
final class Engine {
  private final EngineLink link;
  private final float[] left = new float[EngineLink.FRAMES];
  private final float[] right = new float[EngineLink.FRAMES];

  private Processor processor;
  private double rate;
  private int latency;

  /** Waits for the first step, which names the format. */
  Engine(EngineLink link, Control control) {
    this.link = link;
    if (link.next() != Step.START) {
      throw new IllegalStateException("the link did not begin with a format");
    }
    processor = build();
  }

  /** Has the hot loops compiled and the garbage collected, while the host still plays dry. */
  void warmUp() {
    WarmUp.run(processor, rate);
    System.gc();
  }

  void step() {
    switch (link.next()) {
      case START -> start();
      case SET -> processor.set(Parameters.ALL.get(link.index()), link.value());
      case LOCATE -> processor.locate((long) link.value());
      case AUDITION -> processor.audition(link.index());
      case AUDIO -> process();
    }
  }

  private void start() {
    if (link.value() == rate && link.index() == latency) {
      processor.reset();
    } else {
      processor = build();
    }
  }

  private Processor build() {
    rate = link.value();
    latency = link.index();
    return new Processor(rate, Latency.values()[latency]);
  }

  private void process() {
    int frames = link.read(left, right);
    processor.process(left, right, left, right, 0, frames);
    link.write(left, right);
  }
}
