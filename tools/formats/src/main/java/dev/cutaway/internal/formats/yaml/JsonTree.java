package dev.cutaway.internal.formats.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the tree of a JSON text. */
final class JsonTree {
    private final JsonParser parser;
    private long values;

    private JsonTree(JsonParser parser) {
        this.parser = parser;
    }

    static Node parse(String text) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(text.length())
                        .maxNameLength(text.length())
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            JsonTree tree = new JsonTree(parser);
            parser.nextToken();
            Node root = tree.node(1, "");
            if (parser.nextToken() != null) {
                throw new BadInput(tree.line(), "more text follows the closing brace");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw syntaxError(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInput syntaxError(JsonProcessingException e) {

        return new BadInput(
                e.getLocation() == null ? 0 : e.getLocation().getLineNr(), Wording.notJson(e.getOriginalMessage()));
    }

    private Node node(int depth, String holder) throws IOException {
        int line = line();
        Documents.checkLimits(line, depth, ++values);
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                int keyLine = line();
                String key = parser.currentName();
                parser.nextToken();
                Documents.add(entries, new Node.Entry(keyLine, key, node(depth + 1, key)), holder);
            }
            return new Node.Mapping(line, entries);
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1, Documents.LIST_ITEM));
            }
            return new Node.Sequence(line, items);
        }
        boolean isNull = parser.currentToken() == JsonToken.VALUE_NULL;
        return new Node.Scalar(line, parser.getText(), isNull, "");
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
