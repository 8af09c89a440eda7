package org.panlens.shim.engine;

import org.panlens.shim.link.Messages;

/** The engine's other thread: it ends the process when the plugin is gone. */
final class Control implements Runnable {
  @Override
  public void run() {
    Messages.awaitHangUp();
    Runtime.getRuntime().halt(0);
  }
}
