package org.panlens.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.panlens.cli.files.Inputs.Input;

/** Gives each input of a batch a name of its own in the folder of results. */
final class ResultNames {
  private final Inputs inputs;
  private final Path folder;
  private final BatchWork work;

  /** Results of an earlier run that lie among the inputs, and the real names of their files. */
  private final Set<Path> earlierResults = new HashSet<>();

  private final Set<Path> earlierFiles = new HashSet<>();

  ResultNames(Inputs inputs, Path folder, BatchWork work) {
    this.inputs = inputs;
    this.folder = folder;
    this.work = work;
    inputs.found.forEach(this::findEarlierResults);
  }

  /**
   * The result of each input, in the inputs' order. An earlier result is no input.
   *
   * @param resuming whether the results that exist stay with the inputs that they were made of
   */
  Map<Input, Path> assign(boolean resuming) {
    Map<Input, Path> results = new LinkedHashMap<>();
    Map<String, List<Input>> byName = new HashMap<>();
    for (Input input : inputs.found) {
      if (!earlierFiles.contains(Inputs.realName(input.file()))) {
        results.put(input, usual(input));
        byName.computeIfAbsent(keyOf(usual(input)), first -> new ArrayList<>()).add(input);
      }
    }
    for (List<Input> namesakes : byName.values()) {
      if (namesakes.size() > 1 && namesakes.stream().map(this::usual).noneMatch(this::isInput)) {
        results.putAll(number(namesakes, byName.keySet(), resuming));
      }
    }
    return results;
  }

  Path usual(Input input) {
    return numbered(input, 1);
  }

  /** Whether all its files are there, and are not simply the inputs. */
  boolean isDone(Path result) {
    return work.files(result).stream().allMatch(Files::exists) && !isInput(result);
  }

  /** An earlier result counts too: that it sounds like one is not proof enough to replace it. */
  boolean wouldReplaceInput(Path result) {
    return work.files(result).stream().anyMatch(inputs::include);
  }

  private boolean isInput(Path result) {
    return wouldReplaceInput(result) && !earlierResults.contains(result);
  }

  private void findEarlierResults(Input input) {
    for (int copy = 1; Files.exists(numbered(input, copy)); copy++) {
      Path result = numbered(input, copy);
      List<Path> files = work.earlierFiles(result);
      if (files.stream().anyMatch(inputs::include)
          && resemblances(input, files).anyMatch(Resemblance::isResult)) {
        earlierResults.add(result);
        files.forEach(file -> earlierFiles.add(Inputs.realName(file)));
      }
    }
  }

  /** The first keeps the name and the others get numbers, but for those whose results exist. */
  private Map<Input, Path> number(List<Input> namesakes, Set<String> usualKeys, boolean resuming) {
    List<Integer> copies = new ArrayList<>(List.of(1));
    for (int copy = 2; copies.size() < namesakes.size(); copy++) {
      if (!usualKeys.contains(keyOf(numbered(namesakes.get(0), copy)))) {
        copies.add(copy);
      }
    }
    Map<Input, Path> results = new HashMap<>();
    List<Input> waiting = new ArrayList<>(namesakes);
    List<Integer> free = new ArrayList<>();
    for (int copy : copies) {
      List<Input> candidates =
          waiting.stream().filter(input -> resuming && isDone(numbered(input, copy))).toList();
      if (candidates.isEmpty()) {
        free.add(copy);
      } else {
        Input origin = likeliestOrigin(candidates, copy);
        waiting.remove(origin);
        results.put(origin, numbered(origin, copy));
      }
    }
    waiting.forEach(input -> results.put(input, numbered(input, free.remove(0))));
    return results;
  }

  /** Of equals, the first. */
  private Input likeliestOrigin(List<Input> candidates, int copy) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    Map<Input, Double> scores = new HashMap<>();
    for (Input input : candidates) {
      List<Path> files = work.files(numbered(input, copy));
      scores.put(input, resemblances(input, files).mapToDouble(Resemblance::score).sum());
    }
    return Collections.max(candidates, Comparator.comparing(c -> scores.getOrDefault(c, 0.0)));
  }

  private Stream<Resemblance> resemblances(Input input, List<Path> files) {
    return files.stream()
        .filter(file -> !FileNames.isSame(file, input.file()))
        .map(file -> Resemblance.of(input.file(), work.readOptions(), file));
  }

  private Path numbered(Input input, int copy) {
    String number = copy == 1 ? "" : " (" + copy + ")";
    return FileNames.withEnding(folder.resolve(input.place()), number + work.ending(input.file()));
  }

  /** Many drives do not tell upper case from lower. A URI has all of a name's bytes. */
  private static String keyOf(Path result) {
    Path real = Inputs.realName(result);
    String name = real.toString().indexOf(0xFFFD) < 0 ? real.toString() : real.toUri().toString();
    return name.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
  }
}
