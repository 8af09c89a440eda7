package org.panlens.internal.remix;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something large that is built when it is first asked for. */
final class Lazy<T> {
  private final Supplier<T> builder;
  private @Nullable T built;

  Lazy(Supplier<T> builder) {
    this.builder = builder;
  }

  T get() {
    if (built == null) {
      built = builder.get();
    }
    return built;
  }
}
