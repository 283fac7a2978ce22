package dev.cutaway.integration.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Verb;
import dev.cutaway.plugin.PluginModule;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
    private static final String LISTEN = """
            <script>
            for (const type of ['loadstart', 'progress', 'load', 'error', 'abort', 'loadend', 'crash'])
              document.addEventListener(type, ({target}) => log(`${type} ${target.lastError}`.trim()), true)
            document.addEventListener('message', e => log(typeof e.data == 'string' ? e.data : JSON.stringify(e.data)), true)
            </script>""";
    private static final String EMBED =
            "<embed id=p type=application/x-cutaway-plugin src=/manifest.json width=100 height=100>";

    @TempDir
    Path folder;

    private static Resource manifest(String module) {
        return MediaPage.file("manifest.json", "{\"module\": \"" + module + "\"}");
    }

    private RunOptions withProbe() throws IOException {
        Path jar = folder.resolve("probe.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + PluginModule.class.getName()));
            out.write(ProbeModule.class.getName().getBytes(UTF_8));
        }
        return MediaPage.IN_PROCESS.withPlugin(jar);
    }

    @Test
    void aModuleLoadsEchoesValuesAndExits() throws IOException {
        try (MediaPage page = new MediaPage(withProbe(), LISTEN + EMBED, manifest("probe"))) {
            assertThat(page.console()).containsExactly("loadstart", "progress", "load", "loadend", "view 100x100");
            assertThat(page.eval("p.postMessage({a: [1.5, true, null], b: 'é'})"))
                    .containsExactly("{\"a\":[1.5,true,null],\"b\":\"é\"}");
            assertThat(
                            page.eval(
                                    "p.addEventListener('message', e => log([...new Uint8Array(e.data)]), {once: true}); p.postMessage(new Uint8Array([7, 255]))"))
                    .contains("7,255");
            assertThat(page.eval(
                            "try { const loop = []; loop.push(loop); p.postMessage(loop) } catch (e) { log(e.name) }"))
                    .containsExactly("DataCloneError");
            assertThat(page.eval("p.postMessage(['exit', 3])"))
                    .containsExactly("crash the module exited with status 3");
            assertThat(page.eval("log(p.readyState, p.exitStatus)")).containsExactly("4 3");
        }
    }

    @Test
    void aModuleThatNeverReturnsIsEndedAndThePageLivesOn() throws IOException {
        try (MediaPage page = new MediaPage(withProbe().withInProcess(false), LISTEN + EMBED, manifest("probe"))) {
            assertThat(page.eval("p.postMessage(['spin', 0])"))
                    .containsExactly("crash the module hung: one of its callbacks computed for 3 s and did not return");
            assertThat(page.eval("log(p.exitStatus); document.body.append(p)"))
                    .startsWith("-1")
                    .contains("load");
            assertThat(page.processes("plugin")).containsExactly("PL1 crashed", "PL2 running");
        }
    }

    @Test
    void aModuleHearsOfItsViewItsFocusAndInput() throws IOException {
        try (MediaPage page =
                new MediaPage(withProbe(), LISTEN + "<p style='height:40px'></p>" + EMBED, manifest("probe"))) {
            assertThat(page.play(Verb.CLICK, "#p")).contains("mousedown 50,50", "focus true", "mouseup 50,50");
            assertThat(page.play(Verb.PRESS, "Enter")).containsExactly("keydown Enter", "keyup Enter");
            assertThat(page.eval("p.dispatchEvent(new MouseEvent('mousedown')); p.style.width = '60px'"))
                    .containsExactly("view 60x100");
            page.eval("p.remove()");
            assertThat(page.processes("plugin")).containsExactly("PL1 exited");
        }
    }

    @Test
    void aModuleLoadsOnlyWhatItsPageMayReadAndKeepsToItsQuota() throws IOException {
        try (MediaPage page = new MediaPage(
                withProbe(),
                LISTEN + EMBED,
                manifest("probe"),
                MediaPage.file("own.txt", "ours"),
                Resource.of("https://b.test/secret.txt", "theirs"))) {
            assertThat(page.eval("p.postMessage(['load', 'own.txt'])")).containsExactly("200 ours");
            assertThat(page.eval("p.postMessage(['load', 'https://b.test/secret.txt'])"))
                    .contains("0 ");
            assertThat(
                            page.eval(
                                    "p.postMessage(['a', 600000]); p.postMessage(['b', 600000]); p.postMessage(['a', 1]); p.postMessage(['b', 600000])"))
                    .containsExactly(
                            "[\"a\"]",
                            "the origin's files would take 1200002 bytes, and its quota is 1048576",
                            "[\"a\"]",
                            "[\"a\",\"b\"]");
        }
    }

    @Test
    void theGpuProcessRunsGoodCommandsAndNoneOfABadBatch() throws IOException {
        try (MediaPage page = new MediaPage(withProbe().withScreenshots(true), LISTEN + EMBED, manifest("probe"))) {
            assertThat(page.eval("p.postMessage(['draw', 100])")).containsExactly("drawn");
            assertThat(page.eval("p.postMessage(['draw', 100000])"))
                    .containsExactly("command 2 draws outside the picture of 100x100");
            page.assertShows(20, 20, 0xff0000);
            page.assertShows(80, 80, 0x00ff00);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gpu"})
    void aSketchOutlivesItsProcessButStaysWithItsOrigin(String drawing) throws IOException {
        String embed = EMBED.replace("<embed", "<embed " + drawing);
        Resource other = Resource.of("https://b.test/", "<body style='margin:0'>" + embed);
        try (MediaPage page = new MediaPage(
                MediaPage.IN_PROCESS.withScreenshots(true),
                LISTEN + embed,
                manifest("sketch"),
                other,
                Resource.of("https://b.test/manifest.json", "{\"module\": \"sketch\"}"))) {
            page.play(Verb.CLICK, "#p");
            page.assertShows(50, 50, 0x1a56c4);
            assertThat(page.play(Verb.KILL, "plugin")).containsExactly("crash the plugin process has gone");
            page.assertShows(50, 50, 0xffffff);
            assertThat(page.eval("log(p.exitStatus); document.body.append(p)")).startsWith("-1", "loadstart");
            page.assertShows(50, 50, 0x1a56c4);
            page.play(Verb.NAVIGATE, "https://b.test/");
            page.assertShows(50, 50, 0xfff4d6);
            assertThat(page.processes("plugin")).containsExactly("PL1 killed", "PL2 exited", "PL3 running");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{|the manifest is not JSON",
                "{\"program\": \"evil.jar\"}|the manifest names no module",
                "{\"module\": \"java.lang.Runtime\"}|there is no module \"java.lang.Runtime\", only download, sine, sketch"
            })
    void aBadManifestIsAnErrorThatNamesItsCause(String manifest, String cause) {
        try (MediaPage page =
                new MediaPage(MediaPage.IN_PROCESS, LISTEN + EMBED, MediaPage.file("manifest.json", manifest))) {
            assertThat(page.console())
                    .anyMatch(line -> line.startsWith("error " + cause))
                    .last()
                    .asString()
                    .startsWith("loadend");
        }
    }

    @Test
    void removingAnElementThatIsLoadingAbortsIt() {
        String leave = "<script>const e = p; e.onloadstart = () => e.remove(); e.onabort = () => log('abort')</script>";
        try (MediaPage page = new MediaPage(MediaPage.IN_PROCESS, EMBED + leave, manifest("sine"))) {
            assertThat(page.console()).containsExactly("abort");
            assertThat(page.processes("plugin")).isEmpty();
        }
    }

    @Test
    void aFileThatIsNoPluginJarIsRefusedBeforeTheRun() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.jar"), "no jar");
        assertThatThrownBy(() -> RunOptions.defaults().withPlugin(text))
                .hasMessageEndingWith("notes.jar cannot be read as a jar");
    }
}
