package org.geostow.geost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
    private static String block(String manual, String language) {
        int from = manual.indexOf('\n', manual.indexOf("```" + language + "\n")) + 1;
        return manual.substring(from, manual.indexOf("```", from));
    }

    @Test
    void theJavaExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("..", "docs", "geost.md"));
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
}
