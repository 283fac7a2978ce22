package dev.cutaway.internal.gpu.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.media.DecodeTarget;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorConversionTest {
    /** Each picture is 4x2: blue on the left, red on the right. Only its last column is content. */
    @ParameterizedTest
    @CsvSource({
        "RGBA, 0000ffff0000ffffff0000ffff0000ff0000ffff0000ffffff0000ffff0000ff",
        "BGRA, ff0000ffff0000ff0000ffff0000ffffff0000ffff0000ff0000ffff0000ffff",
        "NV12, 2929525229295252f06e5af0",
        "I420, 2929525229295252f05a6ef0"
    })
    void theContentRegionOfEveryFormatBecomesArgb(DecodeTarget.Format format, String planes) {
        DecodeTarget target = new DecodeTarget(0, format, 4, 2, new DecodeTarget.Region(3, 0, 1, 2));
        ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of().parseHex(planes)).order(ByteOrder.LITTLE_ENDIAN);

        int[] pixels = ColorConversion.toArgb(target, bytes);

        assertThat(bytes.capacity()).isEqualTo(target.bytes());
        assertThat(IntStream.of(pixels).map(pixel -> pixel & 0xfffcfcfc)).containsExactly(0xfffc0000, 0xfffc0000);
    }
}
