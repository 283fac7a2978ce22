package dev.cutaway.internal.protocol.serviceworker;

/** Names one version of a worker's script, however often it is stopped and started. */
public record VersionId(int value) {
    @Override
    public String toString() {
        return "SW" + value;
    }
}
