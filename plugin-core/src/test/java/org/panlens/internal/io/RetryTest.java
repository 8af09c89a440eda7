package org.panlens.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class RetryTest {
  private final IOException inUse = new FileSystemException("a", null, "used by another process");
  private int tries;

  @Test
  void aStepIsRepeatedUntilTheFileIsFree() throws IOException {
    Retry.whileInUse(failing(inUse, new AccessDeniedException("a")), 5);
    assertThat(tries).isEqualTo(3);
  }

  @Test
  void aFileThatStaysInUseIsAnError() {
    assertThatThrownBy(() -> Retry.whileInUse(failing(inUse, inUse), 1)).isSameAs(inUse);
  }

  @Test
  void anotherFailureIsNotWaitedFor() {
    IOException missing = new NoSuchFileException("a");
    assertThatThrownBy(() -> Retry.whileInUse(failing(missing), 5)).isSameAs(missing);
  }

  private Retry.Step failing(IOException... failures) {
    return () -> {
      if (tries++ < failures.length) {
        throw failures[tries - 1];
      }
    };
  }
}
