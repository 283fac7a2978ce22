package dev.cutaway.plugin;

import java.io.IOException;

/** Why the browser refused a call to a {@link PluginFileSystem}. */
public final class PluginFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** The kind of refusal. Later versions may add some. */
    public enum Code {
        /** The path or the range is malformed, or the root would move. */
        BAD_ARGUMENT,
        /** The file, or a directory on the way to it, does not exist. */
        NOT_FOUND,
        /** Something is there already. */
        EXISTS,
        /** It is a directory. */
        NOT_A_FILE,
        /** It is a file. */
        NOT_A_DIRECTORY,
        /** The directory has entries. */
        NOT_EMPTY,
        /** The files would pass their quota. */
        NO_QUOTA,
        /** The page, or the page that frames it, has an opaque origin. */
        NO_ACCESS,
        /** The disk failed. */
        FAILED
    }

    private final Code code;

    /** A refusal with its cause in words. */
    public PluginFileException(Code code, String message) {
        super(message);
        this.code = code;
    }

    /** The kind of refusal. */
    public Code code() {
        return code;
    }
}
