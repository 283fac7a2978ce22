package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.media.DrawCommand;
import dev.cutaway.internal.protocol.media.SurfaceWriter;
import dev.cutaway.plugin.CommandBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Encodes commands, and checks none of them: that is for the GPU process, which could not rely on it anyway. */
final class CommandWriter implements CommandBuffer {
    private final SurfaceWriter surface;
    private final ModuleGuard guard;
    private final int pictureWidth;
    private final int pictureHeight;
    private final List<Integer> words = new ArrayList<>();

    CommandWriter(SurfaceWriter surface, ModuleGuard guard, int width, int height) {
        this.surface = surface;
        this.guard = guard;
        this.pictureWidth = width;
        this.pictureHeight = height;
    }

    @Override
    public CommandBuffer clear(int argb) {
        return add(DrawCommand.CLEAR, argb);
    }

    @Override
    public CommandBuffer rectangle(int x, int y, int width, int height, int argb) {
        return add(DrawCommand.RECTANGLE, x, y, width, height, argb);
    }

    @Override
    public CommandBuffer triangle(int x1, int y1, int x2, int y2, int x3, int y3, int argb) {
        return add(DrawCommand.TRIANGLE, x1, y1, x2, y2, x3, y3, argb);
    }

    @Override
    public void flush(Consumer<Optional<String>> done) {
        surface.execute(
                words.stream().mapToInt(Integer::intValue).toArray(),
                pictureWidth,
                pictureHeight,
                problem -> guard.run(() -> done.accept(problem)));
    }

    private CommandBuffer add(DrawCommand command, int... arguments) {
        words.add(command.code());
        IntStream.of(arguments).forEach(words::add);
        return this;
    }
}
