package dev.cutaway.internal.renderer.modules.media.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.protocol.media.TrackFormat;
import dev.cutaway.internal.protocol.media.TrackKind;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** <a href="https://w3c.github.io/mse-byte-stream-format-isobmff/">Fragmented MP4 as a byte stream</a>. It reads the first track of each kind. */
final class Mp4Segments extends SegmentParser {
    private static final Set<String> PASSED_OVER = Set.of(
            "ftyp", "styp", "sidx", "ssix", "pdin", "bloc", "mfra", "free", "skip", "meta", "meco", "prft", "uuid",
            "emsg");
    private static final int LARGEST_INDEX_BOX = 32 << 20;
    private static final int LARGEST_SAMPLE = 16 << 20;
    private static final int MOST_SAMPLES = 200_000;

    /** @param skipped the ticks before time zero */
    private record StreamTrack(TrackFormat format, int timescale, long skipped, Mp4Fragments fragments) {
        long micros(long ticks) {
            long micros =
                    Clip.time(Math.subtractExact(ticks, skipped), timescale).toNanos() / 1000;
            if (Math.abs(micros) > CodedFrame.LATEST) {
                throw new BadMedia("a sample's time is out of range");
            }
            return micros;
        }
    }

    /** A sample whose bytes are still to come. */
    private record Announced(StreamTrack track, long decodeTicks, Mp4Track.Entry entry) {}

    private final Map<TrackKind, StreamTrack> tracks = new EnumMap<>(TrackKind.class);
    private final Deque<Announced> announced = new ArrayDeque<>();
    private boolean inMediaSegment;

    @Override
    public boolean isInMediaSegment() {
        return inMediaSegment;
    }

    @Override
    public boolean isAtStrayBytes() {
        if (waiting() < Mp4Box.Header.SHORTEST) {
            return false;
        }
        String type = new String(copy(4, 4), ISO_8859_1);
        return !PASSED_OVER.contains(type) && !List.of("moov", "moof", "mdat").contains(type);
    }

    @Override
    public void reset() {
        super.reset();
        announced.clear();
        inMediaSegment = false;
    }

    @Override
    int read(Listener listener) {
        if (waiting() < Mp4Box.Header.SHORTEST || (unread().getInt() == 1 && waiting() < 2 * Mp4Box.Header.SHORTEST)) {
            return 0;
        }
        String type = new String(copy(4, 4), ISO_8859_1);
        if (isAtStrayBytes()) {
            // Chromium looks at a box's type only once it has all of the box.
            if (unread().getInt() > waiting()) {
                return 0;
            }
            throw new BadMedia("it is not fragmented MP4, or a part is missing: no box begins where one should");
        }
        if (unread().getInt() == 0) {
            throw new BadMedia("its '" + type + "' box does not tell its size");
        }
        Mp4Box.Header header =
                Mp4Box.Header.read(copy(0, Math.min(waiting(), 2 * Mp4Box.Header.SHORTEST)), 0, Integer.MAX_VALUE);
        boolean whole = waiting() >= header.boxLength();
        if (type.equals("mdat")) {
            takeSamples(header, listener);
            inMediaSegment &= !whole || !announced.isEmpty();
        } else if (header.boxLength() > LARGEST_INDEX_BOX) {
            throw new BadMedia("its '" + type + "' box is larger than 32 MiB");
        } else if (!PASSED_OVER.contains(type)) {
            if (!announced.isEmpty()) {
                throw new BadMedia("a new segment begins before the samples of the one before have come");
            }
            inMediaSegment = type.equals("moof");
            if (whole) {
                readIndex(
                        new Mp4Box(
                                copy(0, header.boxLength()), position(), type, 0, header.length(), header.boxLength()),
                        listener);
            }
        }
        return whole ? header.boxLength() : 0;
    }

    private void readIndex(Mp4Box box, Listener listener) {
        ByteArrayOutputStream hints = new ByteArrayOutputStream();
        box.all("pssh").forEach(pssh -> hints.writeBytes(pssh.whole()));
        if (hints.size() > 0) {
            listener.didReadKeyHints(hints.toByteArray());
        }
        if (box.type().equals("moov")) {
            readMovie(box, listener);
        } else {
            readFragment(box);
        }
    }

    private void readMovie(Mp4Box movie, Listener listener) {
        if (movie.find("mvex").isEmpty()) {
            throw new BadMedia("it is MP4, but not fragmented: its 'moov' box has no 'mvex'");
        }
        tracks.clear();
        for (Mp4Box trak : movie.all("trak")) {
            String handler = trak.get("mdia/hdlr").text(8);
            TrackKind kind = handler.equals("vide") ? TrackKind.VIDEO : TrackKind.AUDIO;
            if ((handler.equals("vide") || handler.equals("soun")) && !tracks.containsKey(kind)) {
                Mp4Description description = Mp4Description.read(trak.get("mdia/minf/stbl/stsd"), kind);
                int timescale = trak.timescale();
                tracks.put(
                        kind,
                        new StreamTrack(
                                description.format(),
                                timescale,
                                trak.find("edts/elst")
                                        .map(Mp4Reader::skippedTicks)
                                        .orElse(0L),
                                new Mp4Fragments(movie, trak.get("tkhd").afterDates(), description.protection())));
            }
        }
        listener.didReadInitialization(
                durationOf(movie),
                tracks.values().stream().map(StreamTrack::format).toList());
    }

    private static double durationOf(Mp4Box movie) {
        Optional<Mp4Box> header = movie.find("mvhd");
        long ticks = movie.find("mvex/mehd")
                .map(mehd -> number(mehd, 4, 4))
                .filter(whole -> whole > 0)
                .or(() -> header.map(mvhd -> number(mvhd, 16, 24)))
                .orElse(0L);
        return ticks <= 0 || ticks == 0xffffffffL
                ? Double.POSITIVE_INFINITY
                : CodedFrame.seconds(Clip.time(
                                        ticks,
                                        Integer.toUnsignedLong(movie.get("mvhd").afterDates()))
                                .toNanos()
                        / 1000);
    }

    /** A field that has 32 bits in a box of version 0, and 64 in one of version 1. */
    private static long number(Mp4Box box, int narrowAt, int wideAt) {
        return box.version() == 1
                ? box.content().getLong(wideAt)
                : Integer.toUnsignedLong(box.content().getInt(narrowAt));
    }

    private void readFragment(Mp4Box moof) {
        if (tracks.isEmpty()) {
            throw new BadMedia("a media segment came before any initialization segment");
        }
        List<Announced> samples = new ArrayList<>();
        tracks.values().forEach(track -> track.fragments.read(moof, traf -> announcer(track, traf, samples)));
        samples.sort(Comparator.comparingLong(sample -> sample.entry.position()));
        announced.addAll(samples);
    }

    private static Consumer<Mp4Track.Entry> announcer(StreamTrack track, Mp4Box traf, List<Announced> samples) {
        if (Mp4Fragments.countsFromFileStart(traf)) {
            throw new BadMedia(
                    "a fragment places its samples from the start of a file, and not from its own 'moof' box");
        }
        long[] ticks = {number(traf.get("tfdt"), 4, 4)};
        return entry -> {
            if (samples.size() == MOST_SAMPLES) {
                throw new BadMedia("a segment has more than " + MOST_SAMPLES + " samples");
            }
            if (entry.size() <= 0 || entry.size() > LARGEST_SAMPLE) {
                throw new BadMedia("a sample is empty, or larger than 16 MiB");
            }
            if (entry.encryption()
                    .filter(encryption -> !encryption.fits(entry.size()))
                    .isPresent()) {
                throw new BadMedia("the subsamples of a sample do not add up to it");
            }
            samples.add(new Announced(track, ticks[0], entry));
            ticks[0] += entry.duration();
        };
    }

    /** A picture is a series of units, each behind its length. Chromium finds a damaged one at the append. */
    private static void checkUnits(TrackFormat.H264 format, byte[] picture) {
        int prefix = (format.config()[4] & 3) + 1;
        long at = 0;
        while (at + prefix < picture.length) {
            long length = 0;
            for (int i = 0; i < prefix; i++) {
                length = length << 8 | (picture[(int) at + i] & 0xff);
            }
            at += prefix + length;
        }
        if (at != picture.length) {
            throw new BadMedia("a picture is damaged: the lengths of its H.264 units do not add up to it");
        }
    }

    private void takeSamples(Mp4Box.Header mdat, Listener listener) {
        List<CodedFrame> frames = new ArrayList<>();
        long here = Math.min(waiting(), mdat.boxLength());
        long taken = 0;
        while (!announced.isEmpty()) {
            Announced next = announced.element();
            Mp4Track.Entry entry = next.entry;
            long offset = entry.position() - position();
            if (offset < Math.max(mdat.length(), taken)) {
                throw new BadMedia("a sample lies outside its 'mdat' box, or inside another sample");
            }
            taken = offset + entry.size();
            if (taken > here) {
                break;
            }
            byte[] data = copy((int) offset, entry.size());
            if (next.track.format instanceof TrackFormat.H264 h264
                    && entry.encryption().isEmpty()) {
                checkUnits(h264, data);
            }
            long shown = next.decodeTicks + entry.offset();
            long time = next.track.micros(shown);
            frames.add(new CodedFrame(
                    next.track.format,
                    time,
                    next.track.micros(next.decodeTicks),
                    next.track.micros(shown + entry.duration()) - time,
                    entry.key() || next.track.format.kind() == TrackKind.AUDIO,
                    data,
                    entry.encryption()));
            announced.remove();
        }
        if (!frames.isEmpty()) {
            frames.sort(Comparator.comparingLong(CodedFrame::decodeTime));
            listener.didReadFrames(frames);
        }
    }
}
