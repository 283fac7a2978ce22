package dev.cutaway.internal.inspector.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptBundleTest {
    @Test
    void aModuleComesOnceAndBeforeThoseThatImportIt() {
        Map<String, String> modules = Map.of(
                "main.js", "import { b } from \"./b.js\";\nimport { a } from \"./a.js\";\n",
                "b.js", "import { a } from \"./a.js\";\nexport function b() {}\n",
                "a.js", "export const a = 1;\nconst hidden = 2;\n");

        assertThat(ScriptBundle.of("main.js", modules::get))
                .containsOnlyOnce("const a = 1;")
                .containsSubsequence(
                        "return { a };", "const { a } = modules[\"a.js\"];", "return { b };", "modules[\"main.js\"]");
    }

    @Test
    void refusesWhatItDoesNotUnderstand() {
        assertThatThrownBy(() -> ScriptBundle.of("a.js", name -> "export default 1;\n"))
                .hasMessageContaining("a.js has a kind of export");
        assertThatThrownBy(() -> ScriptBundle.of("a.js", name -> "import { a } from \"./a.js\";\n"))
                .hasMessageContaining("cycle");
    }
}
