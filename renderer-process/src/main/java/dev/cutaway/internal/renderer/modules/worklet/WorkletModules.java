package dev.cutaway.internal.renderer.modules.worklet;

import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One worklet scope's modules. Their texts come from the document, so that every scope runs the same ones. */
final class WorkletModules {
    /** Answers on the worklet's thread; empty if the module could not be fetched. */
    interface Texts {
        void fetch(Url url, Consumer<Optional<ScriptSource>> done);
    }

    /** Why a graph cannot run, as the name and the message of an error. */
    record Failure(String name, String message) {}

    private record Parsed(JsModule module, Url base) {}

    private final GlobalScope scope;
    private final Map<Url, Parsed> parsed = new HashMap<>();

    WorkletModules(GlobalScope scope) {
        this.scope = scope;
    }

    /** Runs a module after what it imports. What it throws is reported, and is no failure. */
    void add(Url url, Texts texts, Consumer<Optional<Failure>> done) {
        new Graph(url, texts, done).load(url, module -> {});
    }

    private final class Graph {
        private final Url root;
        private final Texts texts;
        private final Consumer<Optional<Failure>> done;
        private final Set<Url> visited = new HashSet<>();
        private Optional<Failure> failure = Optional.empty();
        private int outstanding;

        Graph(Url root, Texts texts, Consumer<Optional<Failure>> done) {
            this.root = root;
            this.texts = texts;
            this.done = done;
        }

        void load(Url url, Consumer<JsModule> link) {
            outstanding++;
            texts.fetch(url, text -> {
                if (text.isEmpty()) {
                    fail("AbortError", "Unable to load a worklet's module.");
                } else {
                    parse(url, text.get()).ifPresent(module -> visit(url, module, link));
                }
                if (--outstanding == 0) {
                    if (failure.isEmpty()) {
                        Objects.requireNonNull(parsed.get(root)).module.run();
                    }
                    done.accept(failure);
                }
            });
        }

        private Optional<Parsed> parse(Url url, ScriptSource source) {
            try {
                return Optional.of(parsed.computeIfAbsent(
                        url,
                        unused -> new Parsed(
                                scope.realm().parseModule(source),
                                Url.parse(source.url()).orElse(url))));
            } catch (ScriptException syntaxError) {
                fail("SyntaxError", syntaxError.description().replaceFirst("^SyntaxError: ", ""));
                return Optional.empty();
            }
        }

        private void visit(Url url, Parsed found, Consumer<JsModule> link) {
            link.accept(found.module);
            if (!visited.add(url)) {
                return;
            }
            for (JsModule.Request request : found.module.requests()) {
                String specifier = request.specifier();
                Optional<Url> target =
                        specifier.matches("(?s)\\.{0,2}/.*") ? found.base.resolve(specifier) : Url.parse(specifier);
                if (request.type().isPresent()) {
                    scope.notSimulated("a worklet's import with a type");
                    fail("AbortError", "Unable to load a worklet's module.");
                } else if (target.isEmpty()) {
                    fail("TypeError", "Failed to resolve module specifier \"%s\".".formatted(specifier));
                } else {
                    load(target.get(), imported -> found.module.resolve(request, imported));
                }
            }
        }

        private void fail(String name, String message) {
            failure = failure.or(() -> Optional.of(new Failure(name, message)));
        }
    }
}
