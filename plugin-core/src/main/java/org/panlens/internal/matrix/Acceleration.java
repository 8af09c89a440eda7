package org.panlens.internal.matrix;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Brings in the Vector API, where the runtime has it. That API is very slow, and allocates, until
 * it has been compiled. So a thread exercises the kernel, and hands it over once it beats plain
 * loops.
 */
public final class Acceleration {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final int WINS = 3;

  private static volatile @Nullable Kernel kernel;
  private static @Nullable Thread thread;

  private Acceleration() {}

  /** Begins, unless it has begun. Not for the audio thread. */
  public static synchronized Thread begin() {
    if (thread == null) {
      thread = new Thread(Acceleration::prepare, "panlens-acceleration");
      thread.setDaemon(true);
      thread.start();
    }
    return thread;
  }

  /** Waits until products are as fast as they will get. Returns whether the Vector API serves. */
  public static boolean await() throws InterruptedException {
    begin().join();
    return kernel != null;
  }

  /** Whether the JVM was started with the Vector API's module. */
  public static boolean isAskedFor() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }

  static @Nullable Kernel kernel() {
    return kernel;
  }

  /** Null on a runtime that does not offer the Vector API. */
  static @Nullable Kernel load() {
    try {
      if (!isAskedFor()) {
        // `--add-modules` would print a warning at every start, so the bundles' runtime exports
        // this instead.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  private static void prepare() {
    Kernel candidate = load();
    if (candidate == null) {
      return;
    }
    // One for each of the kernel's tiles.
    Race narrow = new Race(candidate, Matrix.OUTPUT_UNIT);
    Race wide = new Race(candidate, 2 * Matrix.OUTPUT_UNIT);
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (int wins = 0; System.nanoTime() < end; LockSupport.parkNanos(2_000_000)) {
      boolean wonNarrow = narrow.isWon();
      boolean wonWide = wide.isWon();
      wins = wonNarrow && wonWide ? wins + 1 : 0;
      if (wins == WINS) {
        kernel = candidate;
        return;
      }
    }
  }

  /** The kernel against plain loops. Until it is compiled, it loses many times over. */
  private static final class Race {
    private static final int INPUTS = Matrix.INPUT_UNIT;
    private static final int LAPS = 100;

    private final Kernel candidate;
    private final Matrix matrix;
    private final Multiplier plain;
    private final float[] in = new float[Kernel.ROWS * INPUTS];
    private final float[] out;

    Race(Kernel candidate, int outputs) {
      this.candidate = candidate;
      matrix = new Matrix(new float[1], 0, INPUTS, 0, outputs, 0);
      plain = new Multiplier(outputs);
      out = new float[Kernel.ROWS * outputs];
    }

    boolean isWon() {
      // Plain loops are timed by their best lap, so that a stall cannot hand the kernel a win.
      long plainBest = Long.MAX_VALUE;
      long best = Long.MAX_VALUE;
      for (int lap = 0; lap < LAPS; lap++) {
        long start = System.nanoTime();
        plain.add(in, INPUTS, Kernel.ROWS, matrix, out);
        long middle = System.nanoTime();
        candidate.add(in, 0, INPUTS, matrix, out, 0);
        best = Math.min(best, System.nanoTime() - middle);
        plainBest = Math.min(plainBest, middle - start);
      }
      return best <= plainBest;
    }
  }
}
