package dev.cutaway.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example with which the manual begins. */
@Timeout(120)
class ManualExampleTest {
    @Test
    void theFirstExampleGreetsFromAnotherJvm(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of(System.getProperty("cutaway.root"), "docs", "ipc.md"));
        String example = manual.split("```(java)?\\R", 3)[1];
        Path source = Files.writeString(folder.resolve("Parent.java"), example);
        String classPath = System.getProperty("java.class.path");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-cp",
                        classPath,
                        "-processor",
                        "dev.cutaway.internal.ipcgen.IpcProcessor",
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();

        // The library must do without Logback, which is only an optional dependency.
        String withoutLogback = Stream.of(classPath.split(File.pathSeparator))
                .filter(entry -> !entry.contains("logback"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process parent = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", withoutLogback + File.pathSeparator + folder, "Parent")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        // The child shares this output, so its end shows that both have exited.
        assertThat(new String(parent.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo("Hello, Ada");
        assertThat(parent.waitFor()).isZero();
        assertThat(example.lines()).hasSizeLessThan(40);
    }
}
