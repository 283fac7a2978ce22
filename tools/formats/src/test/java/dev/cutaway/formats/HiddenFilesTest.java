package dev.cutaway.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenFilesTest {
    @TempDir
    Path home;

    private Path folder;

    @BeforeEach
    void aProjectThatItselfLiesInAHiddenFolder() throws IOException {
        folder = home.resolve(".cache");
        for (String name : List.of(".env", ".git/config", "app/.npmrc", ".well-known/id", ".well-known/.key")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".env", ".git/config", "app/.npmrc", "app/../.env", ".well-known/.key"})
    void aHiddenFileIsRefused(String name) {
        assertThatThrownBy(() -> withFile(name)).hasMessageContaining("never served");
    }

    @Test
    void aHiddenFolderIsRefused() {
        assertThatThrownBy(() -> withFolder(".git")).hasMessageContaining("never served");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void alsoThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("env.txt"), Path.of(".env"));
        Files.createSymbolicLink(folder.resolve("dist"), Path.of(".git"));

        assertThatThrownBy(() -> withFile("env.txt")).hasMessageContaining("never served");
        assertThatThrownBy(() -> withFile("dist/config")).hasMessageContaining("never served");
        assertThatThrownBy(() -> withFolder("dist")).hasMessageContaining("never served");
    }

    @Test
    void wellKnownAndTheScenariosOwnFolderAreServed() {
        assertThat(withFile(".well-known/id").web().get(0).body()).asString().isEqualTo(".well-known/id");
        assertThat(withFolder(".").folders()).containsValue(folder);
    }

    private Scenario withFile(String name) {
        return Scenario.parse("{web: {'https://a.test/': {file: '%s'}}, steps: [back]}".formatted(name), "s", folder);
    }

    private Scenario withFolder(String name) {
        return Scenario.parse("{hosts: {'https://a.test': '%s'}, steps: [back]}".formatted(name), "s", folder);
    }
}
