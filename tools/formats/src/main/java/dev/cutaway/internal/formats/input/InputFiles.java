package dev.cutaway.internal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the files that a user names, up to a size and in whichever form of Unicode they were saved. */
public final class InputFiles {
    private static final int MEGABYTE = 1 << 20;

    private InputFiles() {}

    /** The file's text, without a byte-order mark. */
    public static String text(Path file, int maxMegabytes) {
        try {
            return decode(bytes(file, maxMegabytes));
        } catch (IOException e) {
            throw new BadInput(0, describe(e));
        }
    }

    /** A file that must lie in or below the folder and not be hidden, wherever symbolic links lead. */
    public static byte[] bytesWithin(Path folder, String path, int maxMegabytes) throws IOException {
        return bytes(fileWithin(folder, path, maxMegabytes), maxMegabytes);
    }

    /** The real path of such a file, which is left unread. */
    public static Path fileWithin(Path folder, String path, int maxMegabytes) throws IOException {
        Path file;
        try {
            file = FileNames.resolve(folder, path, Files::exists);
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot spell the name: " + e.getReason(), e);
        }
        if (!Files.exists(file)) {
            throw missing(file);
        }
        Path real = servable(folder, file);
        if (!Files.isRegularFile(real)) {
            throw new IOException("it is not a regular file");
        }
        if (!Files.isReadable(real)) {
            throw new AccessDeniedException(path);
        }
        if (Files.size(real) > (long) maxMegabytes * MEGABYTE) {
            throw tooLarge(maxMegabytes);
        }
        return real;
    }

    /** Fails unless the path is a folder in or below the other and is not hidden, wherever symbolic links lead. */
    public static void requireFolderWithin(Path folder, String path) throws IOException {
        try {
            Path real = servable(folder, FileNames.resolve(folder, path, Files::exists));
            if (!Files.isDirectory(real)) {
                throw new IOException("it is a file, not a folder");
            }
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot spell the name: " + e.getReason(), e);
        }
    }

    /** Why a file could not be read or written, in words and without its path. */
    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    /** The real path of what may be served from a folder. Whoever wrote the name may not be the folder's owner. */
    private static Path servable(Path folder, Path named) throws IOException {
        Path realFolder = folder.toRealPath();
        Path real = named.toRealPath();
        if (!real.startsWith(realFolder)) {
            throw new IOException("it leads to a place outside the scenario's folder");
        }
        if (FileNames.isHidden(folder.relativize(named))) {
            throw new IOException("hidden files and folders are never served; give it a name that has no leading dot");
        }
        if (FileNames.isHidden(realFolder.relativize(real))) {
            throw new IOException("it leads to a hidden file or folder, and those are never served");
        }
        return real;
    }

    private static byte[] bytes(Path file, int maxMegabytes) throws IOException {
        if (!Files.exists(file)) {
            throw missing(file);
        }
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, not a file");
        }
        int limit = maxMegabytes * MEGABYTE;
        if (Files.size(file) <= limit) {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(limit + 1); // a pipe has no size
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
        }
        throw tooLarge(maxMegabytes);
    }

    private static IOException tooLarge(int maxMegabytes) {
        return new IOException("it is larger than the limit of %d MB".formatted(maxMegabytes));
    }

    private static IOException missing(Path file) {
        String hint;
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            List<String> names = siblings.limit(1000)
                    .map(sibling -> String.valueOf(sibling.getFileName()))
                    .sorted()
                    .toList();
            hint = Wording.closest(String.valueOf(file.getFileName()), names)
                    .map(name -> "; did you mean " + Wording.quote(name) + "?")
                    .orElse("");
        } catch (IOException e) {
            hint = "";
        }
        return new IOException("no such file" + hint);
    }

    private static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (malformed) {
            int line = (int) text.chars().filter(c -> c == '\n').count() + 1;
            throw new BadInput(line, "this line is not valid " + charset + "; save the file as UTF-8");
        }
        return text.position(text.hasRemaining() && text.get(0) == '\uFEFF' ? 1 : 0)
                .toString();
    }

    /** By the mark, or the zeros of an ASCII first character: https://yaml.org/spec/1.2.2/#52-character-encodings */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0x0000FEFF || (start & 0xFFFFFF00) == 0) {
            return Charset.forName("UTF-32BE");
        } else if (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return start >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
