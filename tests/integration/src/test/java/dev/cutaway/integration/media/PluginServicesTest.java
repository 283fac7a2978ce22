package dev.cutaway.integration.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Verb;
import dev.cutaway.plugin.PluginModule;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's file systems, loads, input and view. */
class PluginServicesTest {
    private static final String EMBED = """
            <embed id=p type=application/x-cutaway-plugin src=/tool.json width=100 height=100 style="display:block">
            <script>p.onmessage = e => console.log(e.data); p.oncrash = () => console.log('crash')</script>""";
    private static final Resource MANIFEST = MediaPage.file("tool.json", "{\"module\": \"tool\"}");

    @TempDir
    Path folder;

    private RunOptions options = MediaPage.IN_PROCESS;

    @BeforeEach
    void offerTheModule() throws IOException {
        Path jar = folder.resolve("tool.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + PluginModule.class.getName()));
            out.write(ToolModule.class.getName().getBytes(UTF_8));
        }
        options = options.withPlugin(jar);
    }

    private static List<String> tell(MediaPage page, String... orders) {
        return page.eval(Stream.of(orders)
                .map(order -> "p.postMessage('" + order + "');")
                .collect(Collectors.joining()));
    }

    private static List<String> temporary(MediaPage page, String... orders) {
        return tell(page, Stream.of(orders).map(order -> "TEMPORARY " + order).toArray(String[]::new));
    }

    @Test
    void filesLieInDirectoriesAndOutliveTheirPlugin() {
        try (MediaPage page = new MediaPage(options, EMBED, MANIFEST)) {
            assertThat(temporary(
                            page,
                            "mkdir /d",
                            "write /d/a 0 hello",
                            "write /d/a 3 p-me",
                            "rename /d /e",
                            "list /",
                            "list /e"))
                    .containsExactly("0 of 8388608", "5 of 8388608", "7 of 8388608", "7 of 8388608", "[e/]", "[a:7]");
            assertThat(temporary(
                            page,
                            "write /x/a 0 a",
                            "mkdir /e",
                            "delete /e",
                            "read /e",
                            "list /e/a",
                            "read /e/../e/a",
                            "read e/a",
                            "write /e/a -1 a",
                            "write /e/a " + Long.MAX_VALUE + " a",
                            "delete /"))
                    .containsExactly(
                            "NOT_FOUND",
                            "EXISTS",
                            "NOT_EMPTY",
                            "NOT_A_FILE",
                            "NOT_A_DIRECTORY",
                            "BAD_ARGUMENT",
                            "BAD_ARGUMENT",
                            "BAD_ARGUMENT",
                            "NO_QUOTA",
                            "BAD_ARGUMENT");
            assertThat(page.play(Verb.KILL, "plugin")).containsExactly("crash");
            page.eval("p.src = p.src");
            assertThat(temporary(page, "read /e/a", "delete /e/a")).containsExactly("elp-me", "0 of 8388608");
        }
    }

    @Test
    void persistentFilesNeedAQuotaAndAreKeptWithTheProfileUntilTheSiteClearsThem() {
        RunOptions kept = options.withProfile(folder.resolve("profile"));
        try (MediaPage page = new MediaPage(kept, EMBED, MANIFEST)) {
            assertThat(tell(page, "PERSISTENT write /a 0 hello")).containsExactly("NO_QUOTA");
            assertThat(page.findings()).containsExactly("plugin-without-quota");
            assertThat(page.eval("navigator.webkitPersistentStorage.requestQuota(8, log)"))
                    .containsExactly("8");
            assertThat(tell(
                            page,
                            "PERSISTENT write /a 0 hello",
                            "PERSISTENT write /b 0 four",
                            "TEMPORARY write /t 0 t"))
                    .containsExactly("5 of 8", "NO_QUOTA", "1 of 8388608");
        }
        try (MediaPage page = new MediaPage(kept, EMBED, MANIFEST)) {
            assertThat(tell(page, "PERSISTENT list /", "TEMPORARY list /")).containsExactly("[a:5]", "[]");
            assertThat(page.eval("navigator.webkitPersistentStorage.queryUsageAndQuota(log)"))
                    .containsExactly("5 8");
            assertThat(page.eval("navigator.webkitPersistentStorage.requestQuota(1e12, log)"))
                    .containsExactly("16777216");
        }
        Resource logout = MediaPage.file("logout", "").withHeader("Clear-Site-Data", "\"storage\"");
        try (MediaPage page = new MediaPage(kept, EMBED, MANIFEST, logout)) {
            page.eval("fetch('/logout')");
            assertThat(tell(page, "PERSISTENT list /", "TEMPORARY write /t 0 t"))
                    .containsExactly("[]", "1 of 8388608");
            page.eval("fetch('/logout')");
            assertThat(temporary(page, "list /")).containsExactly("[]");
        }
    }

    @Test
    void temporaryFilesOfAnIdleOriginMakeRoomForAnother() {
        List<String> sites = List.of("b", "c", "d", "e", "f");
        Resource[] web = sites.stream()
                .flatMap(site -> Stream.of(
                        Resource.of("https://" + site + ".test/", EMBED),
                        Resource.of("https://" + site + ".test/tool.json").withBody(MANIFEST.body())))
                .toArray(Resource[]::new);
        try (MediaPage page = new MediaPage(options, "", web)) {
            for (String site : sites) {
                page.play(Verb.NAVIGATE, "https://" + site + ".test/");
                assertThat(temporary(page, "list /", "write /big 8388607 z"))
                        .containsExactly("[]", "8388608 of 8388608");
            }
            page.play(Verb.NAVIGATE, "https://b.test/");
            assertThat(temporary(page, "list /")).containsExactly("[]");
            page.play(Verb.NAVIGATE, "https://c.test/");
            assertThat(temporary(page, "list /")).containsExactly("[big:8388608]");
        }
    }

    @Test
    void aLoadReportsProgressAndObeysThePagesRules() {
        try (MediaPage page = new MediaPage(
                options,
                EMBED,
                MANIFEST,
                MediaPage.file("big", new byte[100_000]),
                Resource.of("https://a.test/old").withRedirect("/big"),
                MediaPage.file("form", "ok"),
                Resource.of("https://b.test/closed", "no"),
                Resource.of("https://b.test/open", "yes")
                        .withHeader("Access-Control-Allow-Origin", "*")
                        .withHeader("X-Secret", "1"))) {
            assertThat(tell(page, "get /old", "pause")).isEmpty();
            assertThat(tell(page, "resume"))
                    .containsExactly("200 https://a.test/big null", "65536/100000", "100000/100000", "end");
            assertThat(tell(page, "post /form X-Mine"))
                    .containsExactly("sent 5/5", "200 https://a.test/form null", "2/2", "end");
            assertThat(tell(page, "post /form Cookie")).containsExactly("a page may not set the header Cookie to that");
            assertThat(tell(page, "get https://b.test/open")).startsWith("200 https://b.test/open null");
            assertThat(tell(page, "get https://b.test/closed"))
                    .endsWith("there was no response that the page may read");
        }
    }

    @Test
    void aBodyComesAsItIsMadeAndCancellingReachesItsMaker() {
        Resource worker = MediaPage.file("worker.js", """
                onactivate = () => clients.claim()
                onmessage = e => stream.enqueue(new Uint8Array(e.data))
                onfetch = e => e.request.url.endsWith('live') && e.respondWith(new Response(new ReadableStream(
                  {start(controller) { stream = controller }, cancel() { console.log('cancelled') }})))""");
        try (MediaPage page = new MediaPage(
                options, EMBED + "<script>navigator.serviceWorker.register('worker.js')</script>", MANIFEST, worker)) {
            assertThat(tell(page, "get /live")).containsExactly("200 https://a.test/live null");
            assertThat(page.eval("navigator.serviceWorker.controller.postMessage(3)"))
                    .containsExactly("3/-1");
            assertThat(page.eval("navigator.serviceWorker.controller.postMessage(4)"))
                    .containsExactly("7/-1");
            assertThat(tell(page, "cancel")).containsExactly("cancelled");
        }
    }

    @Test
    void inputThatAFilterHandlesNeitherBubblesNorScrolls() {
        try (MediaPage page = new MediaPage(
                options,
                EMBED
                        + "<p style='height:3000px'><script>p.focus(); p.style.cssText = 'width:100vw; height:200vh'; onkeydown = e => log('page', e.key)</script>",
                MANIFEST)) {
            tell(page, "hear KEYBOARD");
            assertThat(page.play(Verb.PRESS, "a")).contains("page a", "plugin keydown a");
            tell(page, "filter KEYBOARD");
            assertThat(page.play(Verb.PRESS, "a")).containsExactly("plugin keydown a", "plugin keyup a");
            assertThat(page.play(Verb.PRESS, "b")).contains("page b", "plugin keydown b");
            tell(page, "filter WHEEL");
            assertThat(page.play(Verb.PRESS, "a")).containsExactly("page a");
            assertThat(page.play(Verb.SCROLL, 30)).containsExactly("plugin wheel 30.0");
            assertThat(page.play(Verb.SCROLL, 20)).contains("plugin wheel 20.0");
            assertThat(page.eval("log(scrollY)")).containsExactly("20");
            tell(page, "filter KEYBOARD");
            assertThat(page.play(Verb.PRESS, "!")).containsExactly("page !", "crash");
        }
    }

    @Test
    void aTouchThatAFilterHandlesMakesNoClick() {
        try (MediaPage page =
                new MediaPage(options, "<div style='margin:20px' onclick='log(event.type)'>" + EMBED, MANIFEST)) {
            tell(page, "hear TOUCH");
            assertThat(page.play(Verb.TAP, "#p"))
                    .containsExactlyInAnyOrder("touchstart 50,50", "touchend 50,50", "click");
            tell(page, "filter TOUCH");
            assertThat(page.play(Verb.TAP, "#p")).containsExactly("touchstart 50,50", "touchend 50,50");
        }
    }

    @Test
    void theViewFollowsScrollingClippingAndTheTab() {
        try (MediaPage page = new MediaPage(
                options,
                "<div id=box style='width:70px; height:60px; overflow:hidden'>" + EMBED
                        + "<div style='height:500px'></div></div>",
                MANIFEST,
                MediaPage.file("other", "other"))) {
            assertThat(page.console()).containsExactly("at 0 clip 0,0 70x60 true true");
            assertThat(page.eval("box.scrollTop = 80")).containsExactly("at -80 clip 0,80 70x20 true true");
            assertThat(page.eval("box.scrollTop = 200")).containsExactly("at -200 clip 0,0 0x0 true false");
            page.eval("box.scrollTop = 0");
            assertThat(page.play(Verb.OPEN, "https://a.test/other")).containsExactly("at 0 clip 0,0 70x60 false false");
        }
    }

    @Test
    void framesOfOtherProcessesClipTheView() {
        try (MediaPage page = new MediaPage(
                options,
                "<iframe src=https://b.test/ style='border:0; margin-bottom:3000px'></iframe>",
                Resource.of(
                        "https://b.test/",
                        "<body style=margin:0><iframe src=https://c.test/ style='border:0; width:70px'></iframe>"),
                Resource.of("https://c.test/", "<!doctype html><body style=margin:0>" + EMBED),
                Resource.of("https://c.test/tool.json").withBody(MANIFEST.body()))) {
            assertThat(page.console()).endsWith("at 0 clip 0,0 70x100 true true");
            assertThat(page.eval("scrollTo(0, 80)")).containsExactly("at 0 clip 0,80 70x20 true true");
            assertThat(page.eval("scrollTo(0, 500)")).containsExactly("at 0 clip 0,0 0x0 true false");
            page.eval("scrollTo(0, 30)");
            assertThat(page.eval("frames[0][0].location = 'https://c.test/'"))
                    .endsWith("at 0 clip 0,30 70x70 true true");
        }
    }
}
