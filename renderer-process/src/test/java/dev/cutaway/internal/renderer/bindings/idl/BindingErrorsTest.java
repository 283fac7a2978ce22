package dev.cutaway.internal.renderer.bindings.idl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.bindgen.BindingProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a web API's declaration stops the compiler, with a message that says what to change. */
class BindingErrorsTest {
    @TempDir
    Path generated;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      @WebInterface("A") class A { @Operation private void hidden() {} }          | cannot be private
      @WebInterface("A") class A { @Operation void take(java.io.File file) {} }   | no script value converts to java.io.File
      @PartialInterface(Object.class) class A { @Getter int size() { return 0; } }  | must be static
      @PartialInterface(Object.class) class A { @Operation static void go() {} }    | needs the receiver
      @IndexOfBindings @WebInterface("A") class A {} @WebInterface("A") class B {}  | A is also the name of sample.A
      """)
    void aWrongDeclarationIsRefused(String declaration, String message) throws IOException {
        Path source = Files.writeString(
                generated.resolve("A.java"),
                "package sample; import %s.*; %s".formatted(getClass().getPackageName(), declaration));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:only",
                        "-processor",
                        BindingProcessor.class.getName(),
                        "-s",
                        generated.toString(),
                        source.toString());

        assertThat(exitCode).isNotZero();
        assertThat(errors.toString(UTF_8)).contains(message);
    }
}
