package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Resource;
import dev.cutaway.testkit.AllowNotSimulated;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** WebAssembly, and threads on shared memory. Each module is given in base64, under its text. */
@CutawayTest
class WebAssemblyTest {
    private static final String MODULES = """
            const bytes = text => Uint8Array.from(atob(text), c => c.charCodeAt());
            const run = (text, env) => new WebAssembly.Instance(new WebAssembly.Module(bytes(text)), {env}).exports;
            const tried = work => { try { return work(); } catch (e) { return e.name ?? e; } };
            // (import "env" "memory" (memory 1 8 shared))
            // await: wait32 while word 0 is 0, then load it. signal: store word 0, then notify one.
            const FUTEX = 'AGFzbQEAAAABCgJgAAF/YAF/AX8CEAEDZW52Bm1lbW9yeQIDAQgDAwIAAQcSAgVhd2FpdAAABnNpZ25hbAABCigCEwBBAEEAQn/+AQIAGkEA/hACAAsSAEEAIAD+FwIAQQBBAf4AAgAL';
            // (import "env" "table" (table 2 funcref)), with (i32) -> i32 as its second type
            // call: call_indirect. copy: table.set 1 to table.get 0. spin: an endless loop. recurse: calls itself.
            const CALLER = 'AGFzbQEAAAABEwRgAXwAYAF/AX9gAn9/AX9gAAACDwEDZW52BXRhYmxlAXAAAgMFBAIDAwMHIAQEY2FsbAAABGNvcHkAAQRzcGluAAIHcmVjdXJzZQADCiMECQAgASAAEQEACwoAQQFBACUAJgALBwADQAwACwsEABADCw==';
            // (import "env" "f" (func (param i32) (result i32))) (export "f" (func 0))
            const WRAPPER = 'AGFzbQEAAAABBgFgAX8BfwIJAQNlbnYBZgAABwUBAWYAAA==';
            // catches: calls env.f under catch_all, and gives 1 if that caught. passes: calls env.f. throws: tag with 7.
            const THROWER = 'AGFzbQEAAAABDANgAABgAX8AYAABfwIJAQNlbnYBZgAAAwQDAgAADQMBAAEHIwQDdGFnBAAHY2F0Y2hlcwABBnBhc3NlcwACBnRocm93cwADCiADEgACQB9AAQIAEAALQQAPC0EBCwQAEAALBgBBBwgACw==';
            const SIMD = 'AGFzbQEAAAABBQFgAAF7AwIBAAoWARQA/QwAAAAAAAAAAAAAAAAAAAAACw==';
            const LEGACY_TRY = 'AGFzbQEAAAABBAFgAAADAgEACggBBgAGQBkLCw==';
            function thread(code, data) {
              const worker = new Worker(URL.createObjectURL(new Blob([`onmessage = ({data}) => { ${code} }`])));
              worker.onmessage = event => console.log(event.data);
              worker.postMessage(data);
              return worker;
            }
            const shared = () => new WebAssembly.Memory({initial: 1, maximum: 8, shared: true});
            """;
    private static final Resource PAGE = Resource.of("https://a.test/", "<script>" + MODULES + "</script>");

    private static Tab open(TestBrowser browser) {
        return browser.serve(PAGE).open("https://a.test/");
    }

    private static Tab openIsolated(TestBrowser browser) {
        return browser.serve(PAGE.withHeader("Cross-Origin-Opener-Policy", "same-origin")
                        .withHeader("Cross-Origin-Embedder-Policy", "require-corp"))
                .open("https://a.test/");
    }

    @Test
    void aTableCarriesAFunctionToAnInstanceWithOtherTypeIndexes(TestBrowser browser) {
        open(browser).eval("""
                const table = new WebAssembly.Table({element: 'anyfunc', initial: 2});
                const caller = run(CALLER, {table}), twice = run(WRAPPER, {f: x => 2 * x}).f;
                table.set(0, twice);
                console.log(caller.call(0, 21), tried(() => caller.call(1, 0)));
                caller.copy();
                console.log(caller.call(1, 4), table.get(1) === twice);
                table.set(0, caller.copy);
                console.log(tried(() => caller.call(0, 0)), tried(caller.recurse));
                """).assertConsole("42 RuntimeError", "8 true", "RuntimeError RangeError");
    }

    @Test
    void exceptionsCrossInBothDirections(TestBrowser browser) {
        open(browser).eval("""
                const wasm = run(THROWER, {f() { throw 'from script'; }});
                console.log(wasm.catches(), tried(wasm.passes), tried(wasm.throws).getArg(wasm.tag, 0));
                """).assertConsole("1 from script 7");
    }

    @Test
    void growingKeepsTheBytesAndDetachesOnlyAnUnsharedBuffer(TestBrowser browser) {
        open(browser).eval("""
                for (const memory of [new WebAssembly.Memory({initial: 1}), shared()]) {
                  const old = new Uint8Array(memory.buffer);
                  old[0] = 5;
                  memory.grow(3);
                  const grown = new Uint8Array(memory.buffer);
                  grown[1] = 6;
                  console.log(old.length, old[1], grown.length, grown[0]);
                }
                """).assertConsole("0 undefined 262144 5", "65536 6 262144 5");
    }

    @Test
    void aWorkerSleepsInWebAssemblyUntilThePageNotifiesIt(TestBrowser browser) {
        Tab tab = openIsolated(browser);

        tab.eval("""
                const memory = shared(), module = new WebAssembly.Module(bytes(FUTEX));
                const futex = new WebAssembly.Instance(module, {env: {memory}}).exports;
                thread('postMessage(new WebAssembly.Instance(data.module, {env: data}).exports.await())', {module, memory});
                console.log(tried(futex.await));
                """).assertConsole("RuntimeError");
        tab.eval("memory.grow(4); console.log(futex.signal(42))").assertConsole("1", "42");
    }

    @Test
    void aWaitEndsInSimulatedTime(TestBrowser browser) {
        Tab tab = openIsolated(browser);

        tab.eval("""
                const words = new Int32Array(new SharedArrayBuffer(8));
                thread('postMessage(Atomics.wait(data, 0, 1)); postMessage(Atomics.wait(data, 0, 0, 60000)); Atomics.notify(data, 1)', words);
                Atomics.waitAsync(words, 1, 0).value.then(outcome => console.log('page ' + outcome));
                console.log(tried(() => Atomics.wait(words, 0, 0)));
                """).assertConsole("TypeError", "not-equal");
        assertThat(browser.elapse(Duration.ofMinutes(1)).console()).containsExactlyInAnyOrder("timed-out", "page ok");
    }

    @Test
    void aSpinningThreadLetsTheOneThatItWaitsForRun(TestBrowser browser) {
        openIsolated(browser).eval("""
                const words = new Int32Array(new SharedArrayBuffer(8));
                thread('Atomics.store(data, 1, 1); while (!Atomics.load(data, 0)); postMessage("released")', words);
                thread('while (!Atomics.load(data, 1)); Atomics.store(data, 0, 1)', words);
                """).assertConsole("released");
    }

    @Test
    void aTerminatedWorkerNoLongerWaits(TestBrowser browser) {
        Tab tab = openIsolated(browser);
        tab.eval("""
                const words = new Int32Array(new SharedArrayBuffer(4));
                const worker = thread('Atomics.wait(data, 0, 0); Atomics.store(data, 0, 1)', words);
                """);

        tab.eval("worker.terminate()");

        tab.eval("console.log(Atomics.notify(words, 0), words[0])").assertConsole("0 0");
    }

    @Test
    void sharedMemoryCannotBePostedWithoutIsolation(TestBrowser browser) {
        open(browser)
                .eval("console.log(tried(() => postMessage(shared())), tried(() => postMessage(shared().buffer)))")
                .assertConsole("DataCloneError DataCloneError");
    }

    @Test
    @AllowNotSimulated({"SIMD", "legacy exception handling"})
    void aModuleThatNeedsMoreThanCutawayHasIsNotCalledInvalid(TestBrowser browser) {
        open(browser)
                .eval("""
                for (const text of [SIMD, LEGACY_TRY]) WebAssembly.compile(bytes(text)).catch(e => console.log(e.message));
                """)
                .assertConsole(
                        "Cutaway does not simulate WebAssembly's SIMD",
                        "Cutaway does not simulate WebAssembly's legacy exception handling");
    }
}
