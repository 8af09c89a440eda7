package org.panlens.internal.system;

/** A system that Panlens runs on. Each place where they differ switches over all of them. */
public enum Platform {
  LINUX,
  WINDOWS;

  public static final Platform CURRENT =
      System.getProperty("os.name").startsWith("Windows") ? WINDOWS : LINUX;
}
