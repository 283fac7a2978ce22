package dev.cutaway.internal.recorder.har;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.Resource;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.web.mime.MimeType;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Turns one exchange into a resource of the scripted web. */
final class ResourceConverter {
    /** These describe one transfer, or a form of the body that the capture no longer has. */
    private static final Set<String> OF_THE_TRANSFER =
            Set.of("content-length", "content-encoding", "transfer-encoding", "connection", "keep-alive", "alt-svc");

    private final Path folder;
    private final Optional<Secrets> secrets;

    ResourceConverter(Path folder, Optional<Secrets> secrets) {
        this.folder = folder;
        this.secrets = secrets;
    }

    String url(String url) {
        return secrets.map(known -> known.inUrl(url)).orElse(url);
    }

    Resource convert(Exchange exchange, List<Map.Entry<String, String>> preflightHeaders) {
        Resource resource = Resource.of(url(exchange.url().orElseThrow().href()));
        if (exchange.location().isPresent()) {
            resource = resource.withRedirect(url(exchange.location().get()));
        }
        // A 304 stands for the cached response, which a fresh profile does not have.
        int status = exchange.status() == 304 ? 200 : exchange.status();
        resource = status == resource.status() ? resource : resource.withStatus(status);

        List<Map.Entry<String, String>> headers = new ArrayList<>(exchange.responseHeaders());
        preflightHeaders.stream()
                .filter(header -> exchange.header(header.getKey()).isEmpty())
                .forEach(headers::add);
        for (Map.Entry<String, String> header : headers) {
            String name = header.getKey();
            String value = header.getValue();
            if (isKept(name.toLowerCase(Locale.ROOT), exchange)) {
                resource = resource.withHeader(
                        name, secrets.map(known -> known.inHeader(name, value)).orElse(value));
            }
        }
        return exchange.location().isPresent() ? resource : withBody(resource, exchange);
    }

    /** The body as text, if it is UTF-8 without the zeros of a binary format. */
    Optional<String> text(Exchange exchange) {
        try {
            String text = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(exchange.body(folder)))
                    .toString();
            return Optional.of(text).filter(decoded -> decoded.indexOf(0) < 0);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean isKept(String name, Exchange exchange) {
        boolean setElsewhere = name.equals("content-type")
                || (name.equals("location") && exchange.location().isPresent());
        return !setElsewhere && !OF_THE_TRANSFER.contains(name);
    }

    private Resource withBody(Resource resource, Exchange exchange) {
        Optional<String> text = text(exchange);
        Optional<MimeType> type = exchange.contentType().flatMap(MimeType::parse);
        boolean nowUtf8 = exchange.isDecoded()
                && text.filter(body -> body.chars().anyMatch(c -> c > 0x7f)).isPresent();
        Resource typed = type.filter(parsed -> nowUtf8)
                .map(parsed -> parsed.withCharset("utf-8").toString())
                .or(exchange::contentType)
                .map(value -> resource.withHeader("Content-Type", value))
                .orElseGet(() -> resource.withoutHeader("Content-Type"));
        if (!exchange.hasBody()) {
            return typed;
        }
        boolean isJson = type.filter(MimeType::isJson).isPresent();
        UnaryOperator<String> redact = body -> secrets.map(known -> isJson ? known.inJson(body) : known.inText(body))
                .orElse(body);
        // ISO 8859-1 maps each byte to a character and back, so a page in a legacy encoding is redacted too.
        return text.map(body -> typed.withBody(redact.apply(body)))
                .orElseGet(() -> typed.withBody(redact.apply(new String(exchange.body(folder), ISO_8859_1))
                        .getBytes(ISO_8859_1)));
    }
}
