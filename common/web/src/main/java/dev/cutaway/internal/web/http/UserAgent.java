package dev.cutaway.internal.web.http;

/** What Cutaway calls itself, to servers and to scripts alike. It is the same on every machine, as runs are. */
public final class UserAgent {
    public static final String PLATFORM = "Linux x86_64";
    public static final String VERSION = "5.0 (X11; " + PLATFORM + ") Cutaway";
    public static final String TEXT = "Mozilla/" + VERSION;

    private UserAgent() {}
}
