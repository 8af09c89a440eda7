package org.panlens.shim.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panlens.Processor;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/** The processor's latency and tail for each latency choice, from one rate up to the next row's. */
record FrameSizes(double fromRate, List<Integer> latencies, List<Integer> tails) {

  /** Asks the processor itself, so that the shim repeats none of its rules. */
  static List<FrameSizes> table() {
    List<FrameSizes> rows = new ArrayList<>(List.of(at(FrameFormat.LOWEST_RATE)));
    for (double rate = FrameFormat.LOWEST_RATE; size(rate) < size(FrameFormat.HIGHEST_RATE); ) {
      rate = nextChange(rate);
      rows.add(at(rate));
    }
    return rows;
  }

  private static FrameSizes at(double rate) {
    List<Processor> processors =
        Stream.of(Latency.values())
            .map(latency -> Processor.withoutNetworks(rate, latency))
            .toList();
    return new FrameSizes(
        rate,
        processors.stream().map(Processor::latency).toList(),
        processors.stream().map(Processor::tail).toList());
  }

  /** The least rate with larger frames, by bisection. */
  private static double nextChange(double rate) {
    double same = rate;
    double larger = FrameFormat.HIGHEST_RATE;
    while (Math.nextUp(same) < larger) {
      double middle = (same + larger) / 2;
      if (size(middle) == size(rate)) {
        same = middle;
      } else {
        larger = middle;
      }
    }
    return larger;
  }

  private static int size(double rate) {
    return FrameFormat.of(rate, Latency.STUDIO).size();
  }
}
