package dev.cutaway.ipc.internal.ports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The temporary folder takes no more, as when its disk is full. The message names it, and is fit to show to a user. */
public final class FolderUnusableException extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    /** @param what such as {@code a socket} */
    public FolderUnusableException(String what, Path folder, IOException cause) {
        super("cannot make %s in the temporary folder %s: %s".formatted(what, folder, reasonOf(cause)), cause);
    }

    private static String reasonOf(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "no such folder";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
