package dev.cutaway.internal.renderer.modules.reporting;

import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.loader.ReportQueue;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects a scope's reports for a page's callback. */
@WebInterface("ReportingObserver")
final class ReportingObserver extends PlatformObject {
    private final GlobalScope scope;
    private final Callback callback;
    private final List<String> types;
    private final List<Report> records = new ArrayList<>();
    private final Consumer<Report> listener = this::offer;
    private boolean wantsBuffered;

    @Constructor
    ReportingObserver(@Current GlobalScope scope, Callback callback, Dictionary options) {
        this.scope = scope;
        this.callback = callback;
        wantsBuffered = options.flag("buffered");
        types = options.list("types").stream().map(JsValue::toText).toList();
    }

    @Operation
    void observe() {
        ReportQueue queue = ReportQueue.of(scope);
        queue.addObserver(listener);
        if (wantsBuffered) {
            wantsBuffered = false;
            queue.buffered().forEach(listener);
        }
    }

    @Operation
    void disconnect() {
        ReportQueue.of(scope).removeObserver(listener);
    }

    @Operation
    List<JsObject> takeRecords() {
        List<JsObject> taken = records.stream().map(this::show).toList();
        records.clear();
        return taken;
    }

    /** https://w3c.github.io/reporting/#add-report */
    private void offer(Report report) {
        if (!types.isEmpty() && !types.contains(report.type())) {
            return;
        }
        records.add(report);
        if (records.size() == 1) {
            scope.post(this::deliver);
        }
    }

    private void deliver() {
        if (!records.isEmpty()) {
            callback.call(this, takeRecords(), this);
        }
    }

    /** The standard's reports are plain dictionaries. Chromium's have {@code toJSON} too, and pages call it. */
    private JsObject show(Report report) {
        JsObject body = bodyOf(report);
        body.define("toJSON", scope.realm().newFunction("toJSON", arguments -> bodyOf(report)));
        JsObject shown = wrap(report, body);
        shown.define("toJSON", scope.realm().newFunction("toJSON", arguments -> wrap(report, bodyOf(report))));
        return shown;
    }

    private JsObject wrap(Report report, JsObject body) {
        JsObject object = scope.realm().newObject();
        object.define("type", report.type());
        object.define("url", Report.sanitize(report.url()));
        object.define("body", body);
        return object;
    }

    private JsObject bodyOf(Report report) {
        JsObject object = scope.realm().newObject();
        report.wholeBody().forEach(object::define);
        return object;
    }
}
