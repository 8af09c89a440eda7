package org.panlens.internal.simd;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kernel for the Vector API, where the runtime has that. The API is very slow, and allocates,
 * until it has been compiled. So the kernel is exercised, and handed over once it beats plain
 * loops. Both give the same bits, so nobody can tell when that happened.
 *
 * @param <K> its interface; the class has that name after "Vector"
 */
public final class Vectorised<K> {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final long REST_NANOS = 4_000_000;
  private static final int WINS = 3;

  private final Class<K> type;
  private volatile @Nullable K kernel;
  private boolean tried;

  public Vectorised(Class<K> type) {
    this.type = type;
  }

  /** Whether the JVM was started with the Vector API's module. */
  public static boolean isAskedFor() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }

  /** Null until it has been handed over. */
  public @Nullable K get() {
    return kernel;
  }

  /** The kernel, however slow it still is. Null on a runtime that does not offer the Vector API. */
  public @Nullable K load() {
    try {
      if (!isAskedFor()) {
        // `--add-modules` would print a warning at every start, so the bundles' runtime exports
        // this instead.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      String name = String.join(".Vector", type.getPackageName(), type.getSimpleName());
      Constructor<? extends K> maker =
          Class.forName(name).asSubclass(type).getDeclaredConstructor();
      maker.setAccessible(true);
      return maker.newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      return null;
    }
  }

  /**
   * Hands the kernel over as soon as it wins a race for each of its methods, and returns whether it
   * did. Not for the audio thread.
   */
  public synchronized boolean prepare(Function<K, List<Race>> racesOf) {
    K candidate = tried ? null : load();
    tried = true;
    if (candidate != null && winsAll(racesOf.apply(candidate))) {
      kernel = candidate;
    }
    return kernel != null;
  }

  private static boolean winsAll(List<Race> races) {
    long end = System.nanoTime() + PATIENCE_NANOS;
    for (int wins = 0; System.nanoTime() < end; LockSupport.parkNanos(REST_NANOS)) {
      wins = races.stream().filter(Race::isWon).count() == races.size() ? wins + 1 : 0;
      if (wins == WINS) {
        return true;
      }
    }
    return false;
  }
}
