package dev.cutaway.internal.gpu.media;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import dev.cutaway.internal.protocol.media.DrawCommand;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Commands that have been checked. They are a copy, so the plugin cannot change them between the check and the run. */
record CommandList(List<Call> calls, int width, int height) {
    record Call(DrawCommand command, int[] arguments) {}

    /** Throws {@link IllegalArgumentException} with what is wrong. */
    static CommandList validate(IntBuffer shared, int words, int width, int height) {
        DecodeTarget.checkSize(width, height);
        if (words < 0 || words > Math.min(shared.remaining(), DrawCommand.MOST_WORDS)) {
            throw new IllegalArgumentException(words + " words are more than the buffer may hold");
        }
        shared.limit(words);
        List<Call> calls = new ArrayList<>();
        while (shared.hasRemaining()) {
            int code = shared.get();
            String which = "command " + (calls.size() + 1);
            DrawCommand command = DrawCommand.of(code)
                    .orElseThrow(() -> new IllegalArgumentException(which + " has the unknown code " + code));
            if (shared.remaining() < command.arguments()) {
                throw new IllegalArgumentException(which + " is cut short");
            }
            Call call = new Call(command, new int[command.arguments()]);
            shared.get(call.arguments);
            if (!staysWithin(call, width, height)) {
                throw new IllegalArgumentException(
                        "%s draws outside the picture of %dx%d".formatted(which, width, height));
            }
            calls.add(call);
        }
        return new CommandList(calls, width, height);
    }

    int[] run() {
        int[] pixels = new int[width * height];
        for (Call call : calls) {
            int[] with = call.arguments;
            switch (call.command) {
                case CLEAR -> Arrays.fill(pixels, with[0]);
                case RECTANGLE ->
                    IntStream.range(with[1], with[1] + with[3])
                            .forEach(row -> Arrays.fill(
                                    pixels, row * width + with[0], row * width + with[0] + with[2], with[4]));
                case TRIANGLE -> fillTriangle(pixels, with);
            }
        }
        return pixels;
    }

    private static boolean staysWithin(Call call, int width, int height) {
        int[] with = call.arguments;
        return switch (call.command) {
            case CLEAR -> true;
            case RECTANGLE ->
                IntStream.of(with).limit(4).allMatch(value -> value >= 0)
                        && with[2] <= width - with[0]
                        && with[3] <= height - with[1];
            case TRIANGLE ->
                IntStream.range(0, 6).allMatch(i -> with[i] >= 0 && with[i] <= (i % 2 == 0 ? width : height));
        };
    }

    /** A pixel is inside if its centre is on the same side of all three edges. */
    private void fillTriangle(int[] pixels, int[] corners) {
        int top = Math.min(corners[1], Math.min(corners[3], corners[5]));
        int bottom = Math.max(corners[1], Math.max(corners[3], corners[5]));
        for (int y = top; y < bottom; y++) {
            for (int x = 0; x < width; x++) {
                double a = side(corners, 0, 2, x, y);
                double b = side(corners, 2, 4, x, y);
                double c = side(corners, 4, 0, x, y);
                if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) {
                    pixels[y * width + x] = corners[6];
                }
            }
        }
    }

    private static double side(int[] corners, int from, int to, int x, int y) {
        return (corners[to] - corners[from]) * (y + 0.5 - corners[from + 1])
                - (corners[to + 1] - corners[from + 1]) * (x + 0.5 - corners[from]);
    }
}
