// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. This module sees all the others but the binding. */
class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.eegintent.core", "org.eegintent.learn", "org.eegintent.web", "org.eegintent.cli");

    /** From the bottom up: each may use only those before it. */
    private static final List<String> CORE_LAYERS = List.of(
            "text",
            "store",
            "signal",
            "recording",
            "source",
            "model",
            "decision",
            "headset",
            "robot",
            "mqtt",
            "home",
            "speller",
            "control",
            "care",
            "calibration",
            "station",
            "remote");

    @Test
    void noPackagesFormACycle() {
        // Main lists every command, and stands among the classes that the commands share.
        slices().matching("org.eegintent.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(equivalentTo(Main.class), alwaysTrue())
                .check(CODE);
        noClasses().should().dependOnClassesThat(equivalentTo(Main.class)).check(CODE);
    }

    @Test
    void coreLayersUseOnlyThoseBelowThem() {
        for (int i = 0; i < CORE_LAYERS.size() - 1; i++) {
            String[] above = CORE_LAYERS.subList(i + 1, CORE_LAYERS.size()).stream()
                    .map(layer -> "org.eegintent.core." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.eegintent.core." + CORE_LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(CODE);
        }
    }

    @Test
    void onlyTheBindingKnowsOpenHab() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.openhab..", "org.osgi..")
                .check(CODE);
    }

    @Test
    void tensorFlowAndPahoStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.eegintent.core.model", "org.eegintent.learn..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tensorflow..")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.eegintent.core.mqtt")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.paho..")
                .check(CODE);
    }
}
