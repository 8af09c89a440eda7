package org.panlens.cli.doctor;

import java.nio.file.Path;
import org.panlens.Processor;
import org.panlens.cli.install.Installation;
import org.panlens.param.Latency;

/** Loads the installed copy of ONNX Runtime, and runs the networks with it. */
final class NetworkCheck {
  private NetworkCheck() {}

  static Finding of(Installation installed, String reinstall) {
    Path library =
        installed.resources().resolve("native").resolve(System.mapLibraryName("onnxruntime"));
    System.setProperty("panlens.onnxruntime", library.toString());
    String problem = new Processor(48_000, Latency.STUDIO).networkProblem();
    return problem == null
        ? Finding.ok("the networks of Focus and the stems run")
        : Finding.fault(problem, "Sigmoid and ADRess do not need it. " + reinstall);
  }
}
