package org.panlens.cli.play;

import java.util.List;
import java.util.stream.Stream;
import org.panlens.Processor;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stems.Stems;
import org.panlens.param.Parameters;

/**
 * What the processor has measured in its latest frames, by the time at which each is heard: the
 * stems' levels, and what Tame took off each zone. It is a ring buffer between two threads.
 */
final class FrameFigures {
  private static final int SLOTS = 512;

  private static final class Slot {
    final StemLevels levels = new StemLevels();
    final double[] reductions = new double[Parameters.ZONES];
    boolean hasStems;
    long heardAt;
  }

  private final List<Slot> slots = Stream.generate(Slot::new).limit(SLOTS).toList();
  private int newest;

  /** Notes the processor's newest frame, whose middle is heard at a time in samples. */
  synchronized void add(Processor processor, StemLevels.Meter meter, long heardAt) {
    newest = (newest + 1) % SLOTS;
    Slot slot = slots.get(newest);
    slot.heardAt = heardAt;
    Stems stems = processor.stems();
    slot.hasStems = stems != null;
    if (stems != null) {
      meter.measure(stems, slot.levels);
    }
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      slot.reductions[zone] = processor.reduction(zone);
    }
  }

  /** Writes the stems' levels at a time, and returns whether the processor had any. */
  synchronized boolean readStems(long time, StemLevels levels) {
    Slot slot = at(time);
    if (slot.hasStems) {
      System.arraycopy(slot.levels.powers(), 0, levels.powers(), 0, StemLevels.SIZE);
    }
    return slot.hasStems;
  }

  /** In decibels. */
  synchronized double reduction(long time, int zone) {
    return at(time).reductions[zone];
  }

  /** The newest that has been heard by a time, or else the oldest. */
  private Slot at(long time) {
    int age = 0;
    while (age < SLOTS - 1 && slots.get(Math.floorMod(newest - age, SLOTS)).heardAt > time) {
      age++;
    }
    return slots.get(Math.floorMod(newest - age, SLOTS));
  }
}
