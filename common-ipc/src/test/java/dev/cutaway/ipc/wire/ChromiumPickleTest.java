package dev.cutaway.ipc.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Checks the format against an independent implementation, the npm package chromium-pickle-js. */
class ChromiumPickleTest {
    private static final Path ROOT = Path.of(System.getProperty("cutaway.root"));
    private static final long LARGE = (1L << 53) - 1;

    @BeforeAll
    static void needsNodeModules() {
        boolean installed = Files.isDirectory(ROOT.resolve("node_modules/chromium-pickle-js"));
        assumeTrue(installed || "true".equals(System.getenv("CI")), "chromium-pickle-js is missing: run `npm ci`");
        assertThat(installed).as("chromium-pickle-js is installed in CI").isTrue();
    }

    @Test
    void nodeReadsWhatJavaWrites() throws Exception {
        Pickle pickle = new Pickle()
                .writeBool(true)
                .writeInt(-7)
                .writeUInt32(0xFFFF_FFFFL)
                .writeFloat(1.5f)
                .writeDouble(-0.1)
                .writeString("héllo 🌍")
                .writeString("")
                .writeBytes(new byte[] {1, 2, 3})
                .writeInt64(-LARGE)
                .writeUInt64(LARGE);

        String read = node("""
        const bytes = Buffer.from(process.argv[1], 'hex');
        const it = Pickle.createFromBuffer(bytes).createIterator();
        const values = [it.readBool(), it.readInt(), it.readUInt32(), it.readFloat(), it.readDouble(),
          it.readString(), it.readString(), it.readBytes(it.readInt()).toString('hex'),
          it.readBytes(8, Buffer.prototype.readBigInt64LE), it.readBytes(8, Buffer.prototype.readBigUInt64LE)];
        console.log(values.join('|'));
        """, HexFormat.of().formatHex(pickle.toByteArray()));

        assertThat(read).isEqualTo("true|-7|4294967295|1.5|-0.1|héllo 🌍||010203|-" + LARGE + "|" + LARGE);
    }

    /** The package's own 64-bit methods call functions that Node lacks, so both tests hand it Node's. */
    @Test
    void javaReadsWhatNodeWrites() throws Exception {
        String hex = node("""
        const p = Pickle.createEmpty();
        p.writeBool(false); p.writeInt(-7); p.writeUInt32(4294967295); p.writeFloat(1.5); p.writeDouble(-0.1);
        p.writeString(decodeURI('h%C3%A9llo')); p.writeInt(3); p.writeBytes('abc', 3);
        p.writeBytes(-(2n ** 63n), 8, Buffer.prototype.writeBigInt64LE);
        p.writeBytes(2n ** 64n - 1n, 8, Buffer.prototype.writeBigUInt64LE);
        console.log(p.toBuffer().toString('hex'));
        """, "");
        PickleReader in = new PickleReader(HexFormat.of().parseHex(hex));

        assertThat(List.of(
                        in.readBool(), in.readInt(), in.readUInt32(), in.readFloat(), in.readDouble(), in.readString()))
                .isEqualTo(List.of(false, -7, 0xFFFF_FFFFL, 1.5f, -0.1, "héllo"));
        assertThat(in.readBytes()).asString(UTF_8).isEqualTo("abc");
        assertThat(in.readInt64()).isEqualTo(Long.MIN_VALUE);
        assertThat(Long.toUnsignedString(in.readUInt64())).isEqualTo("18446744073709551615");
        assertThat(in.remaining()).isZero();
    }

    private static String node(String script, String argument) throws Exception {
        String program = "const Pickle = require('chromium-pickle-js');" + script.replace('\n', ' ');
        Process node = new ProcessBuilder("node", "--input-type=commonjs", "-e", program, argument)
                .directory(ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(node.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(node.waitFor()).as(output).isZero();
        return output;
    }
}
