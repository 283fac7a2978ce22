package dev.cutaway.internal.protocol.media;

import java.util.Optional;
import java.util.stream.Stream;

/** What a command buffer holds: a command's code, followed by its arguments, each a little-endian int. */
public enum DrawCommand {
    /** A colour, as ARGB. */
    CLEAR(1, 1),
    /** X, y, width, height and a colour. */
    RECTANGLE(2, 5),
    /** Three points and a colour. */
    TRIANGLE(3, 7);

    public static final int MOST_WORDS = 16_384;

    private final int code;
    private final int arguments;

    DrawCommand(int code, int arguments) {
        this.code = code;
        this.arguments = arguments;
    }

    public static Optional<DrawCommand> of(int code) {
        return Stream.of(values()).filter(command -> command.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public int arguments() {
        return arguments;
    }
}
