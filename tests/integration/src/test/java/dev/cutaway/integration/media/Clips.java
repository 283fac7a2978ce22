package dev.cutaway.integration.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/** Media for the tests. Run it to print the clip of the lesson on protected video. */
final class Clips {
    static final byte[] KEY_ID = "cutaway-key-id-1".getBytes(UTF_8);
    static final byte[] KEY = "cutaway-test-key".getBytes(UTF_8);

    private static final int WIDTH = 64;
    private static final int HEIGHT = 48;
    private static final int FRAMES_A_SECOND = 2;
    private static final int CLEAR_BYTES = 5;
    /** Red, green, blue and yellow, as Y, U and V. */
    private static final int[][] COLOURS = {{81, 90, 240}, {145, 54, 34}, {41, 240, 110}, {210, 16, 146}};

    private Clips() {}

    public static void main(String[] args) throws GeneralSecurityException {
        System.out.println(Base64.getEncoder().encodeToString(colours(true)));
    }

    /** One of the web-platform-tests' files. The test is skipped where they are absent. */
    static byte[] published(String name) throws IOException {
        Path file = Path.of(System.getProperty("cutaway.root", ".."), "..", "shared", "public", "media", name);
        assumeTrue(Files.exists(file), file + " is absent");
        return Files.readAllBytes(file);
    }

    /** A 440 Hz sine of half the full height: mono, 16 bits. */
    static byte[] wav(int sampleRate, double seconds) {
        int frames = (int) (sampleRate * seconds);
        byte[] file = new byte[44 + 2 * frames];
        ByteBuffer out = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        out.put("RIFF".getBytes(UTF_8))
                .putInt(file.length - 8)
                .put("WAVEfmt ".getBytes(UTF_8))
                .putInt(16);
        out.putInt(0x10001).putInt(sampleRate).putInt(2 * sampleRate).putInt(0x100002);
        out.put("data".getBytes(UTF_8)).putInt(2 * frames);
        for (int frame = 0; frame < frames; frame++) {
            out.putShort((short) (16_384 * Math.sin(2 * Math.PI * 440 * frame / sampleRate)));
        }
        return file;
    }

    /** A fragmented MP4 that shows red, green, blue and yellow for half a second each. */
    static byte[] colours(boolean encrypted) throws GeneralSecurityException {
        return fragmented(encrypted, new byte[0]);
    }

    /** The same pictures in a file of 4 MB, nearly all of which is padding. If it is not fragmented, its index comes last. */
    static byte[] spreadOut(boolean fragmented) throws GeneralSecurityException {
        byte[] padding = box("free", new byte[1 << 20]);
        if (fragmented) {
            return fragmented(false, padding);
        }
        Film film = encode();
        byte[] type = box("ftyp", "isom", 0);
        byte[] data = new byte[0];
        byte[] sizes = new byte[0];
        byte[] offsets = new byte[0];
        for (byte[] sample : film.samples) {
            sizes = join(sizes, sample.length);
            offsets = join(offsets, type.length + 8 + data.length);
            data = join(data, sample, padding);
        }
        int count = film.samples.size();
        byte[] index = join(
                box("stts", 0, 1, count, 1),
                box("stsc", 0, 1, 1, 1, 1),
                box("stsz", 0, 0, count, sizes),
                box("stco", 0, count, offsets));
        return join(type, box("mdat", data), movie(film.config, false, index));
    }

    private static byte[] fragmented(boolean encrypted, byte[] padding) throws GeneralSecurityException {
        Film film = encode();
        byte[] noIndex = join(box("stts", 0, 0), box("stsc", 0, 0), box("stsz", 0, 0, 0), box("stco", 0, 0));
        byte[] file = join(box("ftyp", "isom", 0), movie(film.config, encrypted, noIndex));
        for (int index = 0; index < film.samples.size(); index++) {
            file = join(file, padding, fragment(index + 1, film.samples.get(index), encrypted));
        }
        return file;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Film(byte[] config, List<byte[]> samples) {}

    private static Film encode() {
        List<ByteBuffer> sps = new ArrayList<>();
        List<ByteBuffer> pps = new ArrayList<>();
        List<byte[]> samples = new ArrayList<>();
        for (int[] colour : COLOURS) {
            Picture picture = Picture.create(WIDTH, HEIGHT, ColorSpace.YUV420J);
            for (int plane = 0; plane < 3; plane++) {
                Arrays.fill(picture.getPlaneData(plane), (byte) (colour[plane] - 128));
            }
            ByteBuffer frame = H264Encoder.createH264Encoder().encodeIDRFrame(picture, ByteBuffer.allocate(1 << 16));
            H264Utils.wipePSinplace(frame, sps, pps);
            samples.add(remaining(H264Utils.encodeMOVPacket(frame)));
        }
        return new Film(
                remaining(H264Utils.getAvcCData(H264Utils.createAvcCFromPS(sps.subList(0, 1), pps.subList(0, 1), 4))),
                samples);
    }

    private static byte[] movie(byte[] config, boolean encrypted, byte[] index) {
        byte[] fields = join(0, 1, new byte[16], WIDTH << 16 | HEIGHT, new byte[50], box("avcC", config));
        byte[] entry = encrypted
                ? box(
                        "encv",
                        fields,
                        box(
                                "sinf",
                                box("frma", "avc1"),
                                box("schm", 0, "cenc", 0x10000),
                                box("schi", box("tenc", 0, 0x108, KEY_ID))))
                : box("avc1", fields);
        byte[] table = box("stbl", box("stsd", 0, 1, entry), index);
        byte[] media = box(
                "mdia",
                box("mdhd", 0, 0, 0, FRAMES_A_SECOND, 0, 0),
                box("hdlr", 0, 0, "vide", new byte[13]),
                box("minf", table));
        byte[] keys = box("pssh", 1 << 24, HexFormat.of().parseHex("1077efecc0b24d02ace33c1e52e2fb4b"), 1, KEY_ID, 0);
        return box(
                "moov",
                box("trak", box("tkhd", 3, 0, 0, 1), media),
                box("mvex", box("trex", 0, 1, 1, 1, 0, 0)),
                encrypted ? keys : new byte[0]);
    }

    private static byte[] fragment(int number, byte[] sample, boolean encrypted) throws GeneralSecurityException {
        byte[] senc = new byte[0];
        if (encrypted) {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(KEY, "AES"), new IvParameterSpec(join(0, number, 0, 0)));
            cipher.doFinal(sample, CLEAR_BYTES, sample.length - CLEAR_BYTES, sample, CLEAR_BYTES);
            senc = box("senc", 2, 1, 0, number, 1 << 16 | CLEAR_BYTES, sample.length - CLEAR_BYTES);
        }
        int dataOffset = header(number, 0, 0, senc).length + 8;
        return join(header(number, dataOffset, sample.length, senc), box("mdat", sample));
    }

    private static byte[] header(int number, int dataOffset, int size, byte[] senc) {
        return box(
                "moof",
                box("mfhd", 0, number),
                box(
                        "traf",
                        box("tfhd", 0x20000, 1),
                        box("tfdt", 0, number - 1),
                        box("trun", 0x201, 1, dataOffset, size),
                        senc));
    }

    private static byte[] box(String type, Object... parts) {
        byte[] content = join(parts);
        return join(content.length + 8, type, content);
    }

    private static byte[] join(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            out.writeBytes(
                    part instanceof Integer number
                            ? ByteBuffer.allocate(4).putInt(number).array()
                            : part instanceof String text ? text.getBytes(UTF_8) : (byte[]) part);
        }
        return out.toByteArray();
    }

    private static byte[] remaining(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}
