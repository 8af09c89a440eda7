package org.panlens;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.panlens");

  @Test
  void theInternalPackagesDependOneWay() {
    slices().matching("org.panlens.internal.(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void aStageKnowsNothingOfThoseAfterIt() {
    List<List<String>> stages =
        List.of(
            List.of("..fft", "..stft", "..align"),
            List.of("..stems"),
            List.of("..method", "..filter", "..focus", "..informed..", "..place"),
            List.of("..mix"),
            List.of("..synthesis"),
            List.of("..internal.stream"));
    for (int stage = 0; stage < stages.size() - 1; stage++) {
      Stream<String> later = stages.stream().skip(stage + 1L).flatMap(List::stream);
      noClasses()
          .that()
          .resideInAnyPackage(stages.get(stage).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later.toArray(String[]::new))
          .check(CORE);
    }
  }

  @Test
  void theAudioPathKnowsNothingOfFilesOrLocks() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..stft",
            "..fft",
            "..align",
            "..math",
            "..method",
            "..filter",
            "..control",
            "..stems",
            "..place",
            "..mix",
            "..synthesis",
            "..internal.stream")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..", "java.nio.file..", "java.nio.channels..", "java.util.concurrent..")
        .check(CORE);
  }
}
