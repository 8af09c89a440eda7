package org.panlens.bench.frame;

import java.io.IOException;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panlens.cli.install.Installation;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/** Another build's processors, in this JVM, through the public API. */
final class OtherBuild {
  private final ClassLoader loader;

  OtherBuild(Path product) throws IOException {
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Installation.in(product).resources().resolve("lib"), "*.jar")) {
      for (Path jar : files) {
        jars.add(jar.toUri().toURL());
      }
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  Hops.Effect processor(Settings settings) throws ReflectiveOperationException {
    Class<?> settingsType = loader.loadClass("org.panlens.param.Settings");
    Method with = settingsType.getMethod("with", String.class, String.class);
    Object own = settingsType.getField("DEFAULTS").get(null);
    for (Parameter parameter : Parameters.ALL) {
      if (settings.get(parameter) != parameter.defaultValue()) {
        own = with.invoke(own, parameter.id(), parameter.format(settings.get(parameter)));
      }
    }
    Class<?> type = loader.loadClass("org.panlens.Processor");
    Object processor = type.getConstructor(double.class, settingsType).newInstance(Hops.RATE, own);
    Class<?> array = float[].class;
    Method process = type.getMethod("process", array, array, array, array, int.class, int.class);
    return MethodHandleProxies.asInterfaceInstance(
        Hops.Effect.class, MethodHandles.publicLookup().unreflect(process).bindTo(processor));
  }
}
