package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import java.util.ArrayList;
import java.util.List;

/** Feeds two streams from one, as fast as the faster is read: https://streams.spec.whatwg.org/#abstract-opdef-readablestreamdefaulttee */
final class Tee implements ReadableStream.Source {
    private final Realm realm;
    private final ReadableStream original;
    private final List<ReadableStream> branches = List.of(new ReadableStream(1), new ReadableStream(1));
    private final List<JsValue> cancelReasons = new ArrayList<>();
    private boolean reading;

    Tee(Realm realm, ReadableStream original) {
        original.lock();
        this.realm = realm;
        this.original = original;
    }

    List<ReadableStream> branches() {
        branches.forEach(branch -> branch.setSource(this));
        return branches;
    }

    @Override
    public void pull() {
        if (!reading) {
            reading = true;
            original.read(new ReadableStream.Read(
                    this::share,
                    () -> branches.forEach(ReadableStream::requestClose),
                    error -> branches.forEach(branch -> branch.fail(error))));
        }
    }

    private void share(Object chunk) {
        realm.runAsScript(() -> realm.queueMicrotask(() -> {
            branches.forEach(branch -> branch.enqueue(chunk));
            reading = false;
            branches.forEach(ReadableStream::pullIfNeeded);
        }));
    }

    @Override
    public JsValue cancel(JsValue reason) {
        cancelReasons.add(reason);
        return cancelReasons.size() < branches.size()
                ? JsNullish.UNDEFINED
                : realm.toJs(original.cancelWith(realm, realm.newArray(cancelReasons)));
    }
}
