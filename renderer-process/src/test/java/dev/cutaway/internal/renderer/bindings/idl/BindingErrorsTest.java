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
      @WebInterface("BarProp") class A { @Operation private void hidden() {} }          | cannot be private
      @WebInterface("BarProp") class A { @Operation void take(java.io.File file) {} }   | no script value converts to java.io.File
      @PartialInterface(Object.class) class A { @Getter int size() { return 0; } }      | must be static
      @PartialInterface(Object.class) class A { @Operation static void go() {} }        | needs the receiver
      @WebInterface("BarProp") class A {} @WebInterface("BarProp") class B {}           | BarProp is also the name of sample.A
      @WebInterface("Stopwatch") class A {}                                             | the IDL has no interface Stopwatch
      @WebInterface("BarProp") class A {}                                               | +BarProp.visible
      @WebInterface("BarProp") class A { @Getter int visible() { return 0; } }          | return boolean, since BarProp has
      @WebInterface("BarProp") class A { @Getter boolean visibel() { return true; } }   | partial interface BarProp { readonly attribute TYPE visibel; }
      @WebInterface("BarProp") class A { @Setter void setVisible(boolean on) {} }       | partial interface BarProp { attribute TYPE visible; }
      @WebInterface(value = "BarProp", handlers = "show") class A {}                    | attribute EventHandler onshow
      @WebInterface("Storage") class A { @Operation void removeItem(int key) {} }       | take 'DOMString key' as String
      @WebInterface("Storage") class A { @Operation void clear(String key) {} }         | there is no argument 1
      @WebInterface("Blob") class A { @Operation A slice(long start) { return this; } } | as Optional<Long>
      @WebInterface("Blob") class A {}                                                  | implement SerializableObject
      @WebInterface("ReadableStream") class A {}                                        | implement TransferableObject
      @WebInterface("MediaError") class A { @Constant static final int MEDIA_ERR_ABORTED = 7; } | MEDIA_ERR_ABORTED = 1
      @WebInterface("Node") class A {} @WebInterface("EventTarget") class B {}          | Node must extend sample.B
      @WebInterface("Memory") class A { @Operation Object toResizableBuffer() { return 0; } } | -Memory.toResizableBuffer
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
