package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.Encryption;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds the samples of an MP4 file's movie fragments to a track. The fragments are taken to follow each other. */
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

    private record Defaults(int duration, int size, int flags) {}

    private final int trackId;
    private final Mp4Track track;
    private final Defaults defaults;

    Mp4Fragments(Mp4Box movie, int trackId, Mp4Track track) {
        this.trackId = trackId;
        this.track = track;
        this.defaults = movie.find("mvex").stream()
                .flatMap(mvex -> mvex.all("trex").stream())
                .map(Mp4Box::content)
                .filter(trex -> trex.getInt(4) == trackId)
                .map(trex -> new Defaults(trex.getInt(12), trex.getInt(16), trex.getInt(20)))
                .findFirst()
                .orElse(new Defaults(0, 0, 0));
    }

    void add(Mp4Box moof) {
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
                readRuns(traf, base, own, track);
            }
        }
    }

    private static void readRuns(Mp4Box traf, long base, Defaults defaults, Mp4Track track) {
        Supplier<Optional<Encryption>> encryption = encryptionOf(traf, track);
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
                track.add(new Mp4Track.Entry(
                        position, size, duration, offset, (flags & NOT_A_KEY_FRAME) == 0, encryption.get()));
                position += size;
            }
        }
    }

    /** A fragment may name a key of its own, or be clear, in a {@code seig} sample group. */
    private static Supplier<Optional<Encryption>> encryptionOf(Mp4Box traf, Mp4Track track) {
        Optional<Mp4Box> group = traf.all("sgpd").stream()
                .filter(box -> box.text(4).equals("seig"))
                .findFirst();
        if (group.isPresent() && group.get().content().getInt(12) != 1) {
            throw new BadMedia("one of its fragments has several keys, which is not supported");
        }
        Optional<Mp4Description.Protection> protection = group.isPresent()
                ? Mp4Description.Protection.read(group.get().content().position(16))
                : track.protection();
        if (protection.isEmpty()) {
            return Optional::empty;
        }
        Mp4Box senc = traf.get("senc");
        ByteBuffer entries = senc.fields().position(8);
        return () -> Optional.of(protection.get().next(senc, entries));
    }

    private static int optional(Mp4Box box, int flag, ByteBuffer fields, int fallback) {
        return box.hasFlag(flag) ? fields.getInt() : fallback;
    }
}
