package dev.cutaway.internal.formats.shape;

import dev.cutaway.internal.formats.yaml.Node;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A moment in ISO 8601. One without an offset is in UTC, as pages are. The normal form is UTC, to the millisecond. */
public final class DateShape implements Shape {
    private static final String WHAT = "a date such as 2031-05-17 or 2031-05-17T09:30:00+02:00, from 1970 to 9999";
    private static final Instant END = Instant.parse("+10000-01-01T00:00:00Z");
    private static final DateTimeFormatter FORMAT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .appendOffsetId()
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    @Override
    public Object read(Node node, String name) {
        Optional<Instant> date = node instanceof Node.Scalar scalar ? parse(scalar.text()) : Optional.empty();
        return date.filter(moment -> !moment.isBefore(Instant.EPOCH) && moment.isBefore(END))
                .orElseThrow(() -> node.error("%s takes %s, not %s".formatted(name, WHAT, node.describe())))
                .truncatedTo(ChronoUnit.MILLIS)
                .toString();
    }

    private static Optional<Instant> parse(String text) {
        try {
            // YAML's timestamps may have a space for the T.
            return Optional.of(OffsetDateTime.parse(text.strip().replaceFirst(" ", "T"), FORMAT)
                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    @Override
    public Map<String, Object> schema() {
        return Schemas.of("type", "string", "pattern", "^[0-9]{4}-[0-9]{2}-[0-9]{2}");
    }
}
