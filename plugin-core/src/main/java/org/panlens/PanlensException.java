package org.panlens;

/** A failure that the user can act on. Its message is one line that names the cause. */
public class PanlensException extends RuntimeException {
  public PanlensException(String message) {
    super(message);
  }

  public PanlensException(String message, Throwable cause) {
    super(message, cause);
  }
}
