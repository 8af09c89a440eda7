package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdingTest {
  @ParameterizedTest
  @CsvSource({
    "alone, 3000, 0, FREE",
    "interrupts, 100, 100, FREE",
    "a light audio thread, 5000, 500, FREE",
    "one rival, 3000, 3000, SHARED",
    "many rivals, 3000, 50000, CROWDED"
  })
  void itGoesByTheTurnsThatOthersTake(
      String company, int ownMicroseconds, int theirMicroseconds, Crowding expected) {
    AtomicLong looks = new AtomicLong();
    LongSupplier clock =
        () -> 1000 * (looks.incrementAndGet() + looks.get() / ownMicroseconds * theirMicroseconds);

    assertThat(Crowding.by(clock)).as(company).isEqualTo(expected);
  }
}
