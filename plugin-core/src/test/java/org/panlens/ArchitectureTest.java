package org.panlens;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
  void theAudioPathKnowsNothingOfFilesOrLocks() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..stft",
            "..fft",
            "..matrix",
            "..align",
            "..math",
            "..method",
            "..filter",
            "..remix",
            "..internal.stream")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.util.concurrent..")
        .check(CORE);
  }
}
