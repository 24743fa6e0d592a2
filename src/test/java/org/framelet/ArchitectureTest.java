package org.framelet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Dependencies run one way, and the mathematics knows nothing of how it is served. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath(Path.of("target/classes"));
    private static final String[] NUMERICAL = {
        "org.framelet.array..",
        "org.framelet.fft..",
        "org.framelet.frames..",
        "org.framelet.restoration..",
        "org.framelet.spectral.."
    };

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitectureIgnoring("org.framelet")
                .layer("array")
                .definedBy("org.framelet.array..")
                .layer("fft")
                .definedBy("org.framelet.fft..")
                .layer("frames")
                .definedBy("org.framelet.frames..")
                .layer("solvers")
                .definedBy("org.framelet.restoration..", "org.framelet.spectral..")
                .layer("codec")
                .definedBy("org.framelet.codec..")
                .layer("service")
                .definedBy("org.framelet.service..")
                .layer("web")
                .definedBy("org.framelet.web..")
                .whereLayer("array")
                .mayNotAccessAnyLayer()
                .whereLayer("fft")
                .mayOnlyAccessLayers("array")
                .whereLayer("codec")
                .mayOnlyAccessLayers("array")
                .whereLayer("frames")
                .mayOnlyAccessLayers("array", "fft")
                .whereLayer("solvers")
                .mayOnlyAccessLayers("array", "fft", "frames")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void onlyTheWebLayerKnowsTheFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.framelet", "org.framelet.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..", "jakarta..", "org.apache.catalina..", "org.apache.tomcat..")
                .check(PRODUCT);
    }

    @Test
    void theMathematicsKnowsNothingOfJsonOrFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(NUMERICAL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson..", "javax.imageio..", "java.awt..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void nothingFetchesAUrlOrWritesAFile() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(URL|\\w*URLConnection|Socket|http\\..*)|java\\.nio\\.file\\.Files"
                                + "|java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile)|org\\.springframework\\.web\\.client\\..*")
                .check(PRODUCT);
    }

    @Test
    void controllersAndOperationsHoldNoState() {
        fields().that()
                .areDeclaredInClassesThat()
                .haveSimpleNameEndingWith("Controller")
                .or()
                .areDeclaredInClassesThat()
                .implement("org.framelet.service.pipeline.Operation")
                .should()
                .beFinal()
                .check(PRODUCT);
        classes()
                .that()
                .haveSimpleNameEndingWith("Controller")
                .should()
                .resideInAPackage("org.framelet.web..")
                .check(PRODUCT);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(pack -> assertThat(pack.isAnnotatedWith(NullMarked.class))
                        .as(pack.getName())
                        .isTrue());
    }
}
