package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

class ClassLoadingTest {
  @ParameterizedTest
  @ValueSource(strings = {"LIVE", "STUDIO"})
  void processingLoadsNoClassWhateverIsAutomated(String latency)
      throws ReflectiveOperationException {
    Fresh loader = new Fresh();
    Runnable playback =
        (Runnable)
            loader
                .loadClass(Playback.class.getName())
                .getConstructor(String.class)
                .newInstance(latency);
    assertThat(loader.loaded).contains(Processor.class.getName());
    loader.loaded.clear();

    playback.run();

    assertThat(loader.loaded).isEmpty();
  }

  public static final class Playback implements Runnable {
    private final Processor processor;

    public Playback(String latency) {
      processor = new Processor(48_000, Latency.valueOf(latency));
    }

    @Override
    public void run() {
      Random random = new Random(1);
      float[] left = new float[2048];
      float[] right = new float[2048];
      for (int block = 0; block < 60; block++) {
        for (Parameter parameter : Parameters.ALL) {
          if (parameter.automatable() && random.nextInt(3) == 0) {
            processor.set(parameter, parameter.denormalise(random.nextDouble()));
          }
        }
        for (int i = 0; i < left.length; i++) {
          left[i] = random.nextFloat() - 0.5f;
          right[i] = random.nextFloat() - 0.5f;
        }
        processor.process(left, right, left, right, 0, left.length);
        processor.peek(left, right, 0, left.length);
        if (block % 20 == 19) {
          processor.reset();
          processor.locate(block);
        }
      }
    }
  }

  /** Loads Panlens anew, as a new JVM would. */
  private static final class Fresh extends ClassLoader {
    final List<String> loaded = new ArrayList<>();

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("org.panlens.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      loaded.add(name);
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
