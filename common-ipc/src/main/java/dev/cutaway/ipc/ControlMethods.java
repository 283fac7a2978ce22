package dev.cutaway.ipc;

/** The ids of the messages that every interface understands. */
final class ControlMethods {
    static final int QUERY_VERSION = -1;
    static final int REQUIRE_VERSION = -2;
    static final int CLOSE_ENDPOINT = -3;

    private ControlMethods() {}
}
