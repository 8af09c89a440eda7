package org.panlens.engine;

import org.panlens.link.EngineLink;
import org.panlens.link.MessageChannel;
import org.panlens.link.MessageChannel.Kind;
import org.panlens.link.Shim;

/** The engine process. The shim starts it, with its generation as the one argument. */
public final class EngineMain {
  private EngineMain() {}

  public static void main(String[] args) {
    // Whichever thread fails, the shim is to see a death and start afresh.
    Thread.setDefaultUncaughtExceptionHandler(EngineMain::die);
    Shim.bind();
    MessageChannel.haltWithThePlugin(0);

    Engine engine = new Engine(new EngineLink(Integer.parseUnsignedInt(args[0])));
    engine.warmUp();
    MessageChannel.send(Kind.READY, 0, 0, "");
    while (true) {
      engine.step();
    }
  }

  private static void die(Thread thread, Throwable failure) {
    System.err.print(thread.getName().concat(": "));
    failure.printStackTrace(System.err);
    Runtime.getRuntime().halt(1);
  }
}
