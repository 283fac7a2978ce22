package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.Encryption;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds one track's samples in movie fragments. */
final class Mp4Fragments {
    private static final int BASE_OFFSET = 0x1;
    private static final int DESCRIPTION_INDEX = 0x2;
    private static final int DEFAULT_DURATION = 0x8;
    private static final int DEFAULT_SIZE = 0x10;
    private static final int DEFAULT_FLAGS = 0x20;

    private static final int DATA_OFFSET = 0x1;
    private static final int FIRST_FLAGS = 0x4;
    private static final int DURATIONS = 0x100;
    private static final int SIZES = 0x200;
    private static final int FLAGS = 0x400;
    private static final int OFFSETS = 0x800;

    private static final int NOT_A_KEY_FRAME = 0x10000;

    /** A fragment numbers its own sample groups from here. */
    private static final int OWN_GROUPS = 0x10000;

    private record Defaults(int duration, int size, int flags) {}

    private final int trackId;
    private final Optional<Mp4Description.Protection> protection;
    private final Defaults defaults;

    Mp4Fragments(Mp4Box movie, int trackId, Optional<Mp4Description.Protection> protection) {
        this.trackId = trackId;
        this.protection = protection;
        this.defaults = movie.find("mvex").stream()
                .flatMap(mvex -> mvex.all("trex").stream())
                .map(Mp4Box::content)
                .filter(trex -> trex.getInt(4) == trackId)
                .map(trex -> new Defaults(trex.getInt(12), trex.getInt(16), trex.getInt(20)))
                .findFirst()
                .orElse(new Defaults(0, 0, 0));
    }

    /** @param sink is given each of the track's {@code traf} boxes, and says where that box's samples go */
    void read(Mp4Box moof, Function<Mp4Box, Consumer<Mp4Track.Entry>> sink) {
        for (Mp4Box traf : moof.all("traf")) {
            Mp4Box header = traf.get("tfhd");
            ByteBuffer fields = header.fields();
            if (fields.getInt() == trackId) {
                long base = header.hasFlag(BASE_OFFSET) ? fields.getLong() : moof.positionInFile();
                fields.position(fields.position() + (header.hasFlag(DESCRIPTION_INDEX) ? 4 : 0));
                Defaults own = new Defaults(
                        optional(header, DEFAULT_DURATION, fields, defaults.duration),
                        optional(header, DEFAULT_SIZE, fields, defaults.size),
                        optional(header, DEFAULT_FLAGS, fields, defaults.flags));
                readRuns(traf, base, own, sink.apply(traf));
            }
        }
    }

    private void readRuns(Mp4Box traf, long base, Defaults defaults, Consumer<Mp4Track.Entry> sink) {
        Supplier<Optional<Encryption>> encryption = encryptionOf(traf);
        long position = base;
        for (Mp4Box run : traf.all("trun")) {
            ByteBuffer fields = run.fields();
            int count = fields.getInt();
            position = run.hasFlag(DATA_OFFSET) ? base + fields.getInt() : position;
            int firstFlags = optional(run, FIRST_FLAGS, fields, defaults.flags);
            for (int i = 0; i < count; i++) {
                long duration = Integer.toUnsignedLong(optional(run, DURATIONS, fields, defaults.duration));
                int size = optional(run, SIZES, fields, defaults.size);
                int flags = optional(run, FLAGS, fields, i == 0 ? firstFlags : defaults.flags);
                int offset = optional(run, OFFSETS, fields, 0);
                sink.accept(new Mp4Track.Entry(
                        position, size, duration, offset, (flags & NOT_A_KEY_FRAME) == 0, encryption.get()));
                position += size;
            }
        }
    }

    /** A fragment may give runs of its samples other keys, or none, in {@code seig} sample groups. */
    private Supplier<Optional<Encryption>> encryptionOf(Mp4Box traf) {
        List<Optional<Mp4Description.Protection>> groups = new ArrayList<>();
        ofKeys(traf, "sgpd").ifPresent(box -> {
            ByteBuffer fields = box.content().position(12);
            for (int left = fields.getInt(); left > 0; left--) {
                groups.add(Mp4Description.Protection.read(fields));
            }
        });
        if (groups.stream().allMatch(Optional::isEmpty)
                && traf.find("senc").isEmpty()
                && (protection.isEmpty() || !groups.isEmpty())) {
            return Optional::empty;
        }
        Mp4Box senc = traf.get("senc");
        ByteBuffer entries = senc.fields().position(8);
        Optional<Mp4Runs> members =
                ofKeys(traf, "sbgp").map(box -> new Mp4Runs(box.content().position(box.version() == 1 ? 16 : 12)));
        return () -> {
            int index = members.map(runs -> runs.hasNext() ? runs.next() : 0).orElse(OWN_GROUPS + 1) - OWN_GROUPS;
            Optional<Mp4Description.Protection> own =
                    index > 0 && !groups.isEmpty() ? groups.get(index - 1) : protection;
            if (own.isEmpty() && entries.hasRemaining()) {
                Mp4Description.Protection.nextRanges(senc, entries);
            }
            return own.map(key -> key.next(senc, entries));
        };
    }

    private static Optional<Mp4Box> ofKeys(Mp4Box traf, String type) {
        return traf.all(type).stream().filter(box -> box.text(4).equals("seig")).findFirst();
    }

    static boolean countsFromFileStart(Mp4Box traf) {
        return traf.get("tfhd").hasFlag(BASE_OFFSET);
    }

    private static int optional(Mp4Box box, int flag, ByteBuffer fields, int fallback) {
        return box.hasFlag(flag) ? fields.getInt() : fallback;
    }
}
