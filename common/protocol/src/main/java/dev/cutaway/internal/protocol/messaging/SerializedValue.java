package dev.cutaway.internal.protocol.messaging;

/**
 * A script value in a form that can leave its process. Only renderers read the bytes.
 *
 * @param preview the start of the value as a console would show it, for traces
 * @see <a href="https://html.spec.whatwg.org/multipage/structured-data.html">Structured data</a>
 */
@SuppressWarnings("ArrayRecordComponent")
public record SerializedValue(byte[] bytes, String preview) {
    @Override
    public String toString() {
        return preview;
    }
}
