package dev.cutaway.internal.formats.yaml;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds the tree of a YAML text from SnakeYAML's events. It constructs no Java object that the text names. */
final class YamlParser {
    private static final long MAX_ALIASED_CHARACTERS = 128L << 20;
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** A node that aliases may repeat, with what each repetition adds. */
    private record Anchored(Node node, long values, long characters) {}

    private final String text;
    private final Parser events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long characters;
    private int lastLine;

    YamlParser(String text) {
        this.text = text;
        // One buffer for all: the scanner copies its window at each refill, which is quadratic in a long line.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    Node document() {
        try {
            events.next();
            if (!skip(Event.ID.DocumentStart)) {
                return Node.of(null);
            }
            Node root = node(1, "");
            events.next();
            while (skip(Event.ID.DocumentStart)) {
                Node extra = node(1, "");
                if (!(extra instanceof Node.Scalar scalar && scalar.isNull())) {
                    throw extra.error("a second document starts here, after `---`; a file holds only one");
                }
                events.next();
            }
            return root;
        } catch (YamlEngineException e) {
            throw YamlErrors.explain(e, text);
        } catch (IllegalArgumentException e) {
            // The scanner does not check the range of an eight-digit escape.
            throw new BadInput(lastLine, "an escape in double quotes, here or just below, is no Unicode character");
        }
    }

    private Node node(int depth, String holder) {
        NodeEvent event = (NodeEvent) events.next();
        int line = event.getStartMark().orElseThrow().getLine() + 1;
        lastLine = line;
        if (event instanceof AliasEvent alias) {
            return expand(alias.getAlias().getValue(), line, depth);
        }
        long valuesBefore = values;
        long charactersBefore = characters;
        Documents.checkLimits(line, depth, ++values);
        Node node = switch (event.getEventId()) {
            case SequenceStart -> sequence(line, depth);
            case MappingStart -> mapping(line, depth, holder);
            default -> scalar((ScalarEvent) event, line);
        };
        event.getAnchor()
                .ifPresent(name -> anchors.put(
                        name.getValue(), new Anchored(node, values - valuesBefore, characters - charactersBefore)));
        return node;
    }

    private Node expand(String name, int line, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new BadInput(
                    line,
                    "no anchor named %s ends above; quote text that starts with *".formatted(Wording.quote(name)));
        }
        values += anchored.values();
        characters += anchored.characters();
        Documents.checkLimits(line, depth, values);
        if (characters > MAX_ALIASED_CHARACTERS) {
            throw new BadInput(
                    line, "aliases expand beyond the limit of %d MB".formatted(MAX_ALIASED_CHARACTERS >> 20));
        }
        return anchored.node();
    }

    private Node sequence(int line, int depth) {
        List<Node> items = new ArrayList<>();
        while (!skip(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1, Documents.LIST_ITEM));
        }
        return new Node.Sequence(line, items);
    }

    private Node mapping(int line, int depth, String holder) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (!skip(Event.ID.MappingEnd)) {
            Node key = node(depth + 1, "");
            if (!(key instanceof Node.Scalar name)) {
                throw key.error("a key must be text, not " + key.describe() + "; quote text that has { or [");
            }
            Node value = node(depth + 1, name.text());
            if (name.text().equals("<<")) { // https://yaml.org/type/merge.html
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                Documents.add(entries, new Node.Entry(name.line(), name.text(), value), holder);
            }
        }
        for (Node source : merged) {
            if (!(source instanceof Node.Mapping defaults)) {
                throw source.error("`<<` merges mappings, not " + source.describe());
            }
            defaults.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(line, entries);
    }

    private Node scalar(ScalarEvent event, int line) {
        String tag = event.getTag().orElse("tag:yaml.org,2002:str");
        if (!tag.matches("tag:yaml.org,2002:(str|int|float|bool|null)")) {
            throw new BadInput(
                    line, "YAML reads %s as a tag; quote text that starts with !".formatted(Wording.quote(tag)));
        }
        characters += event.getValue().length();
        boolean plain = event.isPlain();
        if (plain) {
            YamlErrors.refuseOddIndentation(event);
        }
        String comment = plain ? commentAfter(event.getEndMark().orElseThrow()) : "";
        return new Node.Scalar(line, event.getValue(), plain && NULLS.contains(event.getValue()), comment);
    }

    private static String commentAfter(Mark end) {
        int[] buffer = end.getBuffer();
        int start = end.getPointer();
        while (start < buffer.length && (buffer[start] == ' ' || buffer[start] == '\t')) {
            start++;
        }
        if (start == buffer.length || buffer[start] != '#') {
            return "";
        }
        int stop = start;
        while (stop < buffer.length && buffer[stop] != '\n') {
            stop++;
        }
        return new String(buffer, start, stop - start).strip();
    }

    private boolean skip(Event.ID id) {
        boolean found = events.checkEvent(id);
        if (found) {
            events.next();
        }
        return found;
    }
}
