package dev.cutaway.internal.cli;

import dev.cutaway.internal.simulation.JvmSetup;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The run from which bin/cutaway makes its class-data-sharing archive. One archive serves every kind of process: a run
 * in this JVM loads the classes of all of them, and a run in real processes with merged services adds both ends of the sockets.
 */
public final class Training {
    private static final String SCENARIO = """
            web:
              https://a.test/:
                headers: {Set-Cookie: id=1, Cache-Control: max-age=60}
                body: |
                  <!doctype html><title>A</title><style>p { color: red; margin: 1em }</style>
                  <p><a id="out" href="https://c.test/old">Leave</a></p>
                  <iframe name="b" src="https://b.com/"></iframe>
                  <script src="/app.js"></script>
              https://a.test/app.js: |
                class Log { static line = (...words) => console.log(`a: ${words.join(' ')}`) }
                for (const type of ['load', 'message', 'pageshow', 'beforeunload', 'pagehide']) {
                  addEventListener(type, event => Log.line(event.type, JSON.stringify(event.data)));
                }
                setTimeout(async () => {
                  const text = await (await fetch('/app.js')).text();
                  document.querySelector('p').append(text.replace(/\\s+/g, ' ').slice(0, 9), new Date().getTime());
                  localStorage.setItem('seen', new Map([[1, document.cookie]]).get(1));
                  history.pushState({}, '', new URL('#x', location.href));
                });
              https://b.com/: <script>parent.postMessage({list:[1]}, '*')</script>
              https://c.test/old: {redirect: /}
              https://c.test/: <h1>C</h1>
            steps:
              - open: https://a.test/
              - click: "#out"
              - back
              - eval: document.title
                expect: {processes: 2}
            """;

    private Training() {}

    public static void main(String[] arguments) throws IOException {
        JvmSetup.apply("B");
        Path scenario = Files.writeString(Path.of(arguments[0], "training.yaml"), SCENARIO);
        Terminal quiet =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Screen.NONE);
        int inOneJvm = Main.run(quiet, "run", scenario.toString(), "--in-process", "--json");
        int inRealProcesses = Main.run(quiet, "run", "a(b)", "--merge-services");
        System.exit(Math.max(inOneJvm, inRealProcesses));
    }
}
