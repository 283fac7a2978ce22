package dev.cutaway.internal.renderer.bindings.graal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.renderer.platform.WebPlatformIndex;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EndlessProofTest {
    private final GraalEngine engine = new GraalEngine(new WebPlatformIndex(), new BareGuard());
    private final BareHost host = new BareHost(engine);

    @AfterEach
    void close() {
        engine.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "while (1);",
                "for (;;) {}",
                "do {} while (!0)",
                "again: while (true) { continue }",
                "var i = 0; for (;;) { i++ }",
                "for (let i = 0; ; i++) {}",
                "for (var i = 0; true; i += 2) {}",
                "for (let i = 0, j = 0; i < 10; j++) {}",
                "let done = false; while (!done) {}",
                "const state = {load: {done: false}}; while (!state.load.done && !state.failed) {}",
                "(function (ready) { let n = 0; while (ready !== 'yes') n = (n + 1) % 7 })('no')",
                "(() => { let done = false; const finish = () => { done = true }; (() => { while (!done); })() })()",
                "new class { busy = true; spin() { while (this.busy) {} } }().spin()",
                "var x; while (true) { const r = Math.random(); if (r > 0.5) x = `${r}`; else x = Math.sqrt(r) }",
                "var sum = 0; while (true) { for (let j = 0; j < 3; j++) sum += j }",
                "(() => { let n = 0; n++; for (;;) n++; n-- })()",
                "if (Math) { Math.abs(1); for (;;); }",
                "const step = () => {}; while (true) step()",
                "let n = 0; function step() { n++ } while (true) step()",
                "var x = 0; function next(v) { var w = v + 1; return w % 7 } function step() { x = next(x) } for (;;) step()",
                "let done = false, n = 0; const step = by => n += by; while (!done) step(2)",
                "(() => { let n = 0; function step() { n++ } while (true) step() })()",
                "const step = (n => { { let by = 2; return () => n += by } })(0); for (;;) step()",
                "(() => { let n = 0; const inner = () => n++, outer = () => inner(); for (;;) outer() })()",
                "eval('while (true) {}')",
                "(0, eval)('var i = 0; for (;;) i++')",
                "(function () { 'use strict'; let n = 0; eval('while (true) n++') })()",
                "Function('ready', 'while (!ready) {}')(false)",
                "var last; while (true) last = 'text'",
                "var last; for (;;) last = `${1}px`",
                "var last; const step = () => last = 'text'; while (true) step()",
                "var last; while (true) last = {}",
                "try { while (true) {} } catch {} finally { for (;;) Date.now() }",
                "(async () => { while (true) await null })()",
                "(async () => { for (;;) { await Promise.resolve() } })()",
                "let done = false; const step = () => {}; (async () => { while (!done) { await null; step() } })()",
                "function again() { Promise.resolve().then(again) } again()",
                "let n = 0; const again = () => { n++; return Promise.resolve().then(again) }; again()",
                "{ const again = () => Promise.resolve().then(again); again() }"
            })
    void nothingCanEnd(String script) {
        // So that a loop that is missed fails the test.
        CompletableFuture<Void> rescue =
                CompletableFuture.runAsync(engine::interrupt, CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS));

        assertThatThrownBy(() -> host.run(script)).isInstanceOf(BareGuard.Hang.class);

        rescue.cancel(false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (n < 1000) n++",
                "while (++n < 1000);",
                "for (;;) if (++n == 1000) break; if (!n) for (;;);",
                "for (;;) if (++n == 1000) throw 0; for (;;);",
                "while (true) if (++n == 1000) break",
                "out: for (;;) for (;;) if (++n == 1000) break out",
                "out: do { for (;;) if (++n == 1000) continue out } while (false)",
                "(() => { while (true) if (++n == 1000) return })()",
                "while (true) if (++n == 1000) throw 0",
                "const step = () => { if (++n == 1000) throw 0 }; while (true) step()",
                "let go = true; function step() { if (++n == 1000) go = false } while (go) step()",
                "let go = true; function stop() { go = false } function step() { if (++n == 1000) stop() } while (go) step()",
                "function step() { if (++n == 1000) step = 0 } while (true) step()",
                "var o = {x: 0}; function step() { if (++n == 1000) o = null } while (true) { o.x; step() }",
                "function deep() { deep() } while (true) if (++n == 1000) deep()",
                "var x = 0; const step = (() => { const x = 0; return () => { if (++n == 1000) x = 1 } })(); for (;;) step()",
                "function step() { if (++n == 1000) x++ } (() => { let x = 0; while (true) step(x) })()",
                "function big() { if (++n == 1000) return 1n; return 1 } while (true) big() + 1",
                "var x = 0; with ({get x() { throw 0 }}) var step = () => { if (++n == 1000) x }; while (true) step()",
                "(() => { let go = true; const step = () => { if (++n == 1000) go = false }; while (go) step() })()",
                "var f = () => {}; const step = (f => () => { if (++n == 1000) f() })(0); for (;;) step()",
                "var x = 0; (() => { const step = () => { if (++n == 1000) x }; for (;;) step(); let x })()",
                "var x = 0; (() => { const step = () => { if (++n == 1000) x++ }; for (;;) step(); let x })()",
                "(() => { { let x = 0; x++ } const step = () => { if (++n == 1000) x }; for (;;) step() })()",
                "(() => { { let x = 0; () => x } const step = () => { if (++n == 1000) x }; for (;;) step() })()",
                "(function f() { 'use strict'; const step = () => { if (++n == 1000) f = 1 }; for (;;) step() })()",
                "var f = () => {}; (function () { eval('var f = 0'); while (true) if (++n == 1000) f() })()",
                "var f = () => {}; (function () { eval('var f = 0; while (true) if (++n == 1000) f()') })()",
                "var f = () => {}; (f => eval('while (true) if (++n == 1000) f()'))(0)",
                "var f = () => {}; (f => eval('const step = () => { if (++n == 1000) f() }; for (;;) step()'))(0)",
                "var f = () => {}; var step = (() => { eval('var f = 0'); return () => { if (++n == 1000) f() } })(); for (;;) step()",
                "with ({get Math() { throw 0 }}) eval('while (true) if (++n == 1000) Math')",
                "const o = {style: {set left(v) { if (++n == 1000) throw 0 }}}; while (true) o.style.left = 1",
                "const o = {setAttribute() { if (++n == 1000) throw 0 }}; while (true) o.setAttribute('class', 1)",
                "class Step {} while (true) if (++n == 1000) Step()",
                "const list = new Array(999); while (true) { n++; list.length-- }",
                "var x = 0; while (true) { if (++n == 1000) x; let x }",
                "const Math = {abs() { if (++n == 1000) throw 0 }}; while (true) Math.abs()",
                "(function* () { while (true) if (++n == 1000) yield })().next()",
                "for (const each of (function* () { while (true) yield ++n })()) if (each == 1000) break",
                "const timer = {get running() { return ++n < 1000 }}; while (timer.running) {}",
                "const timer = new Proxy({}, {get: () => ++n < 1000}); while (timer.running) {}",
                "const timer = {valueOf: () => ++n}; while (timer < 1000) {}",
                "const sink = {set last(v) { if (++n == 1000) throw 0 }}; while (true) sink.last = 1",
                "const a = {left: 1000}, b = a; while (a.left) { b.left--; n++ }",
                "const a = {left: 1000}; while (a.left) { a['left']--; n++ }",
                "let go = true; while (go) [go] = [++n < 1000]",
                "let list = null; for (let i = 0; i < 999; i++) list = {list}; while (true) { n++; list = list.list }",
                "while (true) if (++n == 1000) missing",
                "const fixed = 0; while (true) if (++n == 1000) fixed = 1",
                "(() => { const fixed = 0; while (true) if (++n == 1000) fixed = 1 })()",
                "while (true) { const fixed = 0; if (++n == 1000) fixed = 1 }",
                "let x = 0; while (true) { x + 1; x = ++n == 1000 ? 1n : 0 }",
                "let go = true; with ({get go() { return ++n < 1000 }}) while (go) {}",
                "let go = true; with ({get go() { return ++n < 1000 }}) (() => { while (go) {} })()",
                "let go = true; (async () => { while (go) await 0 })(); (async () => { while (++n < 1000) await 0; go = false })()",
                "let again = () => Promise.resolve().then(again); again(); (async () => { while (++n < 1000) await 0; again = null })()",
                "function again() { if (++n < 1000) Promise.resolve().then(again) } again()",
                "const other = () => {}; function f() { n++; Promise.resolve().then(other) } while (n < 1000) f()"
            })
    void somethingEndsItAfterAThousandTurns(String script) {
        host.run("var n = 0; try { " + script + " } catch {}");

        assertThat(host.run("n")).isEqualTo("1000");
    }
}
