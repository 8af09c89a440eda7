package org.panlens.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panlens.cli.doctor.Program;
import org.panlens.cli.doctor.Program.Result;
import org.panlens.cli.install.Installation;

/** The assembled product, run as a user with the given home folder and a bare environment would. */
record Product(Path folder, Path home) {
  static final Path BUILT = Path.of(System.getProperty("panlens.product"));

  static Product built(Path home) {
    return new Product(BUILT, home);
  }

  Installation plugin() {
    return Installation.in(folder);
  }

  Installation installed() {
    return new Installation(home.resolve(".vst3/Panlens.vst3"), home.resolve(".clap/Panlens.clap"));
  }

  Result panlens(Object... arguments) throws IOException {
    return run(folder.resolve("bin/panlens"), arguments);
  }

  /** {@code program} may also be a variable's assignment, with the program next. */
  Result run(Object program, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("env", "-i", "HOME=" + home, "LC_ALL=C"));
    command.add("PATH=/usr/bin:/bin");
    command.add(program.toString());
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return Program.run(command, Map.of());
  }
}
