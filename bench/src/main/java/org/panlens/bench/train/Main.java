package org.panlens.bench.train;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.panlens.PanlensException;
import org.panlens.bench.command.Commands;
import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.bench.train.audio.Song;
import org.panlens.internal.focus.Weights;
import org.panlens.internal.io.PendingFile;
import org.panlens.param.Latency;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** With no options, makes the weights that the plugin ships. */
@Command(
    name = "scripts/bench train",
    description = "Trains the Focus method on generated songs, a network for each latency.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final int MIXES_A_SONG = 6;
  private static final float RATE = 0.015f;
  private static final List<Integer> HIDDEN_UNITS = List.of(64, 48, 32);

  @Option(names = "--seed", description = "Decides the songs, the mixes and the first weights.")
  private int seed = 1;

  @Option(names = "--songs", description = "How many songs to learn from.")
  private int songs = 200;

  @Option(names = "--epochs", description = "How many times to go through them.")
  private int epochs = 10;

  @Option(names = "--to", description = "The folder for the weights.")
  private Path folder =
      Path.of(System.getProperty("panlens.root", "."))
          .resolve("plugin-core/src/main/resources/org/panlens/internal/focus");

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    if (songs < 1 || epochs < 1) {
      throw new PanlensException("--songs and --epochs must be at least 1");
    }
    Files.createDirectories(folder);
    Dice dice = new Dice(seed);
    Map<Latency, List<Lesson>> heldOut = lessons(1 + songs / 25, dice.split());
    Map<Latency, List<Lesson>> lessons = lessons(songs, dice.split());
    for (Map.Entry<Latency, List<Lesson>> course : lessons.entrySet()) {
      Latency latency = course.getKey();
      Student student = new Student(HIDDEN_UNITS, course.getValue(), dice);
      Trainer trainer = new Trainer(student, dice);
      String name = Weights.fileName(latency);
      trainer.train(
          course.getValue(), epochs, RATE, line -> System.err.println(name + ", " + line));
      System.out.println(
          name + ", held out: " + trainer.examine(heldOut.getOrDefault(latency, List.of())));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      student.weights().write(bytes);
      PendingFile.write(folder.resolve(name), bytes.toByteArray());
    }
    return 0;
  }

  private static Map<Latency, List<Lesson>> lessons(int count, Dice dice) {
    Map<Latency, List<Lesson>> lessons = new EnumMap<>(Latency.class);
    Map<Latency, Harvester> harvesters = new EnumMap<>(Latency.class);
    for (int number = 1; number <= count; number++) {
      Song song = Song.generate(dice.split());
      for (int i = 0; i < MIXES_A_SONG; i++) {
        Mix mix = Mix.of(song, Mix.Style.random(dice), dice);
        for (Latency latency : Latency.values()) {
          List<Lesson> harvest =
              harvesters.computeIfAbsent(latency, Harvester::new).harvest(mix, dice);
          lessons.computeIfAbsent(latency, key -> new ArrayList<>()).addAll(harvest);
        }
      }
      if (number % 25 == 0) {
        System.err.println("song " + number + " of " + count);
      }
    }
    return lessons;
  }
}
