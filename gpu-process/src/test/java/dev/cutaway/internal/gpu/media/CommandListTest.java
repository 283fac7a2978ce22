package dev.cutaway.internal.gpu.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.IntBuffer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandListTest {
    @ParameterizedTest
    @CsvSource({
        "9, command 1 has the unknown code 9",
        "1 0 2 0 0, command 2 is cut short",
        "2 1 0 2147483647 1 0, command 1 draws outside the picture of 4x4",
        "2 -1 0 1 1 0, command 1 draws outside the picture of 4x4",
        "3 0 0 4 0 0 5 0, command 1 draws outside the picture of 4x4"
    })
    void badCommandsAreRefused(String text, String problem) {
        int[] words = Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
        assertThatThrownBy(() -> CommandList.validate(IntBuffer.wrap(words), words.length, 4, 4))
                .hasMessage(problem);
    }

    @Test
    void changingTheBufferAfterTheCheckChangesNothing() {
        int[] words = {2, 1, 0, 1, 2, 7};
        CommandList commands = CommandList.validate(IntBuffer.wrap(words), words.length, 2, 2);
        words[3] = 1000;
        assertThat(commands.run()).containsExactly(0, 7, 0, 7);
    }
}
