package dev.cutaway.internal.renderer.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.renderer.bindings.members.BindingIndex;
import dev.cutaway.internal.renderer.bindings.members.InterfaceEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WebPlatformTest {
    private static final Path PAGE = Path.of(System.getProperty("cutaway.root"), "docs", "web-platform.md");

    private final BindingIndex index = new WebPlatformIndex();

    @Test
    void theManualListsEveryInterfaceAndNoOther() throws IOException {
        String page = Files.readString(PAGE);
        String table = page.lines()
                .dropWhile(line -> !line.equals("| topic | interfaces |"))
                .takeWhile(line -> !line.isEmpty())
                .collect(Collectors.joining());
        Matcher names = Pattern.compile("`(\\w+)`").matcher(table);

        assertThat(names.results().map(name -> name.group(1)))
                .as("the table in %s", PAGE)
                .containsExactlyInAnyOrderElementsOf(
                        index.interfaces().stream().map(InterfaceEntry::name).toList());
    }
}
