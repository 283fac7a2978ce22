package dev.cutaway.internal.renderer.modules.wasm;

import dev.cutaway.internal.protocol.findings.Edits;
import dev.cutaway.internal.trace.Edit;
import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import org.slf4j.event.Level;

/** Many loaders catch this refusal and download the module a second time, so it is only a note. */
record NotServedAsWasm(Url url, Optional<String> type) implements Finding {
    static final String TYPE = "application/wasm";

    @Override
    public String why() {
        return "streaming compilation takes only a response whose Content-Type is exactly %s, and %s has %s"
                .formatted(TYPE, url, type.orElse("none"));
    }

    @Override
    public String kind() {
        return "blocked";
    }

    @Override
    public Level level() {
        return Level.NOTE;
    }

    @Override
    public String symptom() {
        return "The WebAssembly module %s is not compiled from its response".formatted(url);
    }

    @Override
    public String fix() {
        return "Serve it with Content-Type: " + TYPE + ".";
    }

    @Override
    public List<Edit> edits() {
        return List.of(Edits.header(url, "Content-Type").set(TYPE));
    }
}
