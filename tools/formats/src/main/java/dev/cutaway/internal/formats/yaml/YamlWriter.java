package dev.cutaway.internal.formats.yaml;

import dev.cutaway.internal.formats.input.Wording;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Writes maps, lists and scalars as a person would: in block style, with pages as literal text. */
public final class YamlWriter {
    private YamlWriter() {}

    public static String write(Map<String, ?> document) {
        DumpSettings settings = DumpSettings.builder()
                .setSchema(new CoreSchema())
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .setMaxSimpleKeyLength(1000)
                .build();
        Text text = new Text();
        new Dump(settings).dumpNode(node(document), text);
        // Such a character stands only in double quotes, where the library leaves it unescaped.
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toString().toCharArray()) {
            if (Wording.setsDirection(c)) {
                escaped.append("\\u%04X".formatted((int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    @SuppressWarnings("UnnecessarilyFullyQualified") // this package has a Node of its own
    private static org.snakeyaml.engine.v2.nodes.Node node(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            List<NodeTuple> entries = map.entrySet().stream()
                    .map(entry -> new NodeTuple(node(entry.getKey()), node(entry.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
        } else if (value instanceof List<?> items) {
            return new SequenceNode(
                    Tag.SEQ, items.stream().map(YamlWriter::node).toList(), FlowStyle.BLOCK);
        } else if (value instanceof String text) {
            return new ScalarNode(Tag.STR, text, styleOf(text));
        }
        Tag tag = value == null
                ? Tag.NULL
                : value instanceof Boolean ? Tag.BOOL : value instanceof Long ? Tag.INT : Tag.FLOAT;
        return new ScalarNode(tag, String.valueOf(value), ScalarStyle.PLAIN);
    }

    private static ScalarStyle styleOf(String text) {
        // Only escapes keep the characters that some reader takes for a line break, or drops.
        boolean needsEscapes = text.chars()
                .anyMatch(c -> (Character.isISOControl(c) && c != '\n' && c != '\t')
                        || Wording.setsDirection(c)
                        || c == 0x2028
                        || c == 0x2029
                        || c == 0xFEFF);
        if (needsEscapes || text.isBlank() || text.equals("~") || text.startsWith("\t")) {
            return ScalarStyle.DOUBLE_QUOTED;
        }
        return text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
    }

    private static final class Text extends StringWriter implements StreamDataWriter {}
}
