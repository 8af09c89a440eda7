package org.panlens.engine;

import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import org.panlens.Processor;
import org.panlens.internal.warmup.WarmUp;
import org.panlens.link.MessageChannel;
import org.panlens.link.MessageChannel.Kind;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * Gives one processor a network when its parameters first need it. The audio thread asks, and
 * another thread loads the network and warms it up. One that fails is not tried again.
 */
final class NetworkLoader {
  private static final int FOCUS = 1;
  private static final int STEMS = 2;

  private final Processor processor;
  private final double rate;

  /** The parameters at the time of a request. They are the loading thread's while it is pending. */
  private final double[] values = new double[Parameters.ALL.size()];

  private boolean warmUp;
  private volatile boolean pending;
  private int requested;
  private volatile String problem = "";

  NetworkLoader(Processor processor, double rate) {
    this.processor = processor;
    this.rate = rate;
  }

  /**
   * For the audio thread. Asks for what is newly needed, and says whether a load is under way.
   *
   * @param realTime false if the network need not be fast from its first frame
   */
  boolean request(boolean realTime) {
    int needed =
        (processor.get(Parameters.METHOD) == Method.FOCUS.ordinal() ? FOCUS : 0)
            | (processor.usesVoiceCue() ? STEMS : 0);
    if (pending) {
      return true;
    }
    if ((needed & ~requested) == 0) {
      return false;
    }
    requested |= needed;
    for (int index = 0; index < values.length; index++) {
      values[index] = processor.get(Parameters.ALL.get(index));
    }
    warmUp = realTime;
    pending = true;
    return true;
  }

  /** For the audio thread. Returns once each network that is needed has loaded or failed. */
  void await(boolean realTime) {
    while (request(realTime)) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  boolean hasFailed() {
    return !problem.isEmpty();
  }

  /** For the loading thread. It tells the shim when it begins, and how it went. */
  void loadIfRequested() {
    if (!pending) {
      return;
    }
    MessageChannel.send(Kind.NETWORK, 1, 0, problem);
    Settings settings = settingsOf(parameter -> values[parameter.index()]);
    WarmUp.loadNetworkClasses(
        settings.latency(), (requested & FOCUS) != 0, (requested & STEMS) != 0);
    if (warmUp) {
      WarmUp.compile(rate, settings);
    }
    processor.loadNetworks(settings);
    String failure = processor.networkProblem();
    if (failure != null) {
      System.err.println(failure);
      problem = failure;
      processor.loadNetworks(); // one damaged file must not keep the other network out
    }
    MessageChannel.send(Kind.NETWORK, 0, 0, problem);
    pending = false;
  }

  static Settings settingsOf(ToDoubleFunction<Parameter> values) {
    Settings settings = Settings.DEFAULTS;
    for (Parameter parameter : Parameters.ALL) {
      settings = settings.with(parameter, values.applyAsDouble(parameter));
    }
    return settings;
  }
}
