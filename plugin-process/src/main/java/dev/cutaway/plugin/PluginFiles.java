package dev.cutaway.plugin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One origin's files, which the browser keeps for the length of a run. Only Cutaway implements it. */
public interface PluginFiles {
    /** A file's content, if there is such a file. */
    Optional<byte[]> read(String name);

    /**
     * Replaces a file whole.
     *
     * @throws IOException if the origin's quota would be exceeded; the old content stays
     */
    void write(String name, byte[] content) throws IOException;

    /** Removes a file, if there is one. */
    void delete(String name);

    /** The names of all files, in order. */
    List<String> list();
}
