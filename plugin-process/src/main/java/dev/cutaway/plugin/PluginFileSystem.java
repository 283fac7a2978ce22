package dev.cutaway.plugin;

import java.util.List;
import java.util.Optional;

/**
 * A tree of files that belongs to the page's origin. A path begins with {@code /}, and has no {@code .} or {@code ..}. A call
 * that fails changes nothing. Only Cutaway implements it.
 */
public interface PluginFileSystem {
    /** How long a file system lasts. */
    enum Type {
        /** Needs no leave, but ends with the run, and is emptied sooner if other origins need the room. */
        TEMPORARY,

        /** Has the quota that the page has asked for, which is none at first. A profile keeps it. */
        PERSISTENT
    }

    /**
     * A file or a directory.
     *
     * @param name the last part of its path
     * @param directory whether it is a directory
     * @param size in bytes; 0 for a directory
     */
    record Entry(String name, boolean directory, long size) {}

    /** What is at this path, if anything. */
    Optional<Entry> find(String path) throws PluginFileException;

    /** A directory's entries, in the order of their names. */
    List<Entry> list(String directory) throws PluginFileException;

    /** A whole file. */
    byte[] read(String path) throws PluginFileException;

    /** A part of a file, which is shorter if the file ends first. */
    byte[] read(String path, long offset, int length) throws PluginFileException;

    /** Makes or replaces a file, in a directory that exists. */
    void write(String path, byte[] content) throws PluginFileException;

    /** Writes over or past a part of a file, which is made if need be. A gap is filled with zeros. */
    void write(String path, long offset, byte[] content) throws PluginFileException;

    /** Makes a directory, in one that exists. */
    void makeDirectory(String path) throws PluginFileException;

    /** Moves a file or a directory. A file replaces a file. */
    void rename(String from, String to) throws PluginFileException;

    /** Removes a file, or a directory that is empty. */
    void delete(String path) throws PluginFileException;

    /** How many bytes its files have. */
    long usage() throws PluginFileException;

    /** How many bytes they may have. */
    long quota() throws PluginFileException;
}
