package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.gpu.Capture;
import dev.cutaway.internal.protocol.gpu.Overlay;
import java.util.List;
import java.util.Optional;

/**
 * What the window shows.
 *
 * @param png empty if this Java cannot draw
 * @param lacks what this machine could not draw, in words
 */
public record Picture(Optional<byte[]> png, Size size, List<Overlay> overlays, List<String> lacks) {
    static Picture of(Capture capture) {
        Optional<byte[]> png = capture.pixels().map(memory -> {
            try (memory) {
                return Png.encode(
                        capture.width(), capture.height(), memory.buffer().asIntBuffer());
            }
        });
        return new Picture(png, new Size(capture.width(), capture.height()), capture.overlays(), capture.lacks());
    }
}
