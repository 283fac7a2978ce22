package dev.cutaway.internal.recorder.devtools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HeadlessBrowserTest {
    @Test
    void theTransportOfWindowsWorksAndClosingLeavesNoFile() {
        Path program = BrowserFinder.find().orElseGet(() -> abort("no Chrome or Chromium is installed"));
        Path folder;
        try (HeadlessBrowser browser = HeadlessBrowser.launch(program, Transport.SOCKET, List.of())) {
            folder = browser.folder();
            String page = browser.newPage("about:blank");

            assertThat(browser.devTools()
                            .call(page, "Runtime.evaluate", "expression", "'é'.repeat(100000)")
                            .object("result")
                            .string("value"))
                    .isEqualTo("é".repeat(100_000));
            assertThatThrownBy(() -> browser.devTools().call(page, "No.such"))
                    .hasMessageStartingWith("No.such failed: ");
        }
        assertThat(folder).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramThatIsNoBrowserIsQuoted(@TempDir Path folder) throws IOException {
        Path program =
                Files.writeString(folder.resolve("not a browser"), "#!/bin/sh\necho 'libnss3.so is missing' >&2\n");
        assertThatThrownBy(() -> BrowserFinder.require(Optional.of(program))).hasMessageContaining("is not a program");
        assertThat(program.toFile().setExecutable(true)).isTrue();

        assertThatThrownBy(() -> HeadlessBrowser.launch(program))
                .isInstanceOf(BrowserException.class)
                .hasMessageEndingWith("It last printed: libnss3.so is missing");
    }
}
