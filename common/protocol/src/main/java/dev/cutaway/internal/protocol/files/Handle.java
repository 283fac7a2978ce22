package dev.cutaway.internal.protocol.files;

import java.util.List;
import java.util.stream.Stream;

/**
 * Names a file or a directory. It gives no power: the browser asks at each use whose it is, and what the user has allowed.
 *
 * @param root what a picker gave, or {@link #PRIVATE_ROOT}. The renderer never learns where that lies
 * @param path the names below the root
 */
public record Handle(long root, List<String> path, String name, boolean directory) {
    /** The origin private file system of whoever asks. */
    public static final long PRIVATE_ROOT = 0;

    public static final Handle PRIVATE_DIRECTORY = new Handle(PRIVATE_ROOT, List.of(), "", true);

    public Handle child(String childName, boolean isDirectory) {
        return new Handle(
                root, Stream.concat(path.stream(), Stream.of(childName)).toList(), childName, isDirectory);
    }

    @Override
    public String toString() {
        return (directory ? "directory " : "file ") + name;
    }
}
