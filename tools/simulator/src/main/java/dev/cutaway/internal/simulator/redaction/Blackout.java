package dev.cutaway.internal.simulator.redaction;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.formats.secrets.Span;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints over each run of text in one picture that holds a secret, or a part of one. */
final class Blackout {
    private static final int BAR = 0xff202124;

    private final List<JsonObject> runs;
    private BitSet covered = new BitSet();
    private String result = "";

    Blackout(List<JsonObject> runs) {
        this.runs = runs;
    }

    /** Takes and returns a PNG in Base64. */
    String apply(String png, Secrets secrets) {
        BitSet telling = new BitSet();
        // A line may break inside a secret, or between it and the next word.
        mark(telling, "", secrets);
        mark(telling, " ", secrets);
        if (telling.isEmpty()) {
            return png;
        }
        if (!telling.equals(covered)) {
            covered = telling;
            result = paintOver(png);
        }
        return result;
    }

    String text(String between) {
        return runs.stream().map(run -> run.string("text")).collect(Collectors.joining(between));
    }

    private void mark(BitSet telling, String between, Secrets secrets) {
        BitSet characters = new BitSet();
        for (Span place : secrets.placesIn(text(between))) {
            characters.set(place.start(), place.end());
        }
        int start = 0;
        for (int i = 0; i < runs.size(); i++) {
            int end = start + runs.get(i).string("text").length();
            if (!characters.get(start, end).isEmpty()) {
                telling.set(i);
            }
            start = end + between.length();
        }
    }

    private String paintOver(String png) {
        try {
            BufferedImage picture = ImageIO.read(new MemoryCacheImageInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(png))));
            covered.stream().forEach(run -> fill(picture, runs.get(run).list("box")));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(picture, "png", out);
            }
            return Base64.getEncoder().encodeToString(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(BufferedImage picture, List<?> box) {
        int[] at = box.stream().mapToInt(number -> ((Number) number).intValue()).toArray();
        for (int y = Math.max(0, at[1]); y < Math.min(picture.getHeight(), at[1] + at[3]); y++) {
            for (int x = Math.max(0, at[0]); x < Math.min(picture.getWidth(), at[0] + at[2]); x++) {
                picture.setRGB(x, y, BAR);
            }
        }
    }
}
