package org.panlens.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.panlens.PanlensException;

/** Turns the JDK's file errors, whose message is often a bare path, into ones with a cause. */
public final class Failures {
  private Failures() {}

  public static PanlensException cannotRead(Object file, IOException cause) {
    return new PanlensException("cannot read " + file + ": " + reason(cause), cause);
  }

  public static PanlensException cannotWrite(Object file, IOException cause) {
    return new PanlensException("cannot write " + file + ": " + reason(cause), cause);
  }

  public static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
      return "a file is in the way at " + cause.getMessage();
    }
    String message = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(message, cause.getClass().getSimpleName());
  }
}
