package org.geostow;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicApiTest {
    private static String block(String manual, String language) {
        int from = manual.indexOf('\n', manual.indexOf("```" + language + "\n")) + 1;
        return manual.substring(from, manual.indexOf("```", from));
    }

    private static boolean isPublic(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"geost.md", "java.md"})
    void theExampleCompilesAndPrintsWhatTheManualSays(String page, @TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("..", "docs", page));
        Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsIgnoringNewLines(block(manual, "text"));
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void noInternalTypeShowsInASupportedSignature() {
        List<JavaClass> shown = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.geostow.geost", "org.geostow.rules", "org.geostow.load")) {
            if (isPublic(type)) {
                shown.addAll(type.getAllClassesSelfIsAssignableTo());
                type.getMembers().stream()
                        .filter(PublicApiTest::isPublic)
                        .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
            }
        }

        assertThat(shown)
                .extracting(JavaClass::getName)
                .contains("org.geostow.load.Plan")
                .noneMatch(name -> name.startsWith("org.geostow.internal."));
    }
}
