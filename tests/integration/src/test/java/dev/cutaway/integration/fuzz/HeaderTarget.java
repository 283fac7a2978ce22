package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.internal.web.http.CacheControl;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.HttpTime;
import dev.cutaway.internal.web.http.StructuredFields;
import dev.cutaway.internal.web.mime.Encodings;
import dev.cutaway.internal.web.mime.MimeSniffer;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.policy.ContainerPolicy;
import dev.cutaway.internal.web.policy.ContentDisposition;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.CspDirective;
import dev.cutaway.internal.web.policy.CspPolicy;
import dev.cutaway.internal.web.policy.CspVerdict;
import dev.cutaway.internal.web.policy.Digest;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.FrameOptions;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.policy.InlineContent;
import dev.cutaway.internal.web.policy.OpenerPolicy;
import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.policy.PermissionsPolicy;
import dev.cutaway.internal.web.policy.PolicyHeader;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.policy.RequiredCsp;
import dev.cutaway.internal.web.policy.ResourcePolicy;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.policy.SiteData;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lines of headers go to every parser of a header or a policy. None of these may throw, since browsers ignore what is malformed. */
final class HeaderTarget implements FuzzTarget {
    private static final int MOST_LINES = 20;
    private static final Url PAGE = Url.of("https://a.test/page");
    private static final Url OTHER = Url.of("https://cdn.b.test:8443/x/y.js?z");

    @Override
    public List<byte[]> seeds() throws IOException {
        return Seeds.split("headers.txt", "\n\n");
    }

    @Override
    public void check(byte[] input) throws ReflectiveOperationException {
        Headers headers = new Headers(new String(input, ISO_8859_1)
                .lines()
                .limit(MOST_LINES)
                .map(line -> line.split(": ", 2))
                .map(parts -> new Header(parts[0], parts[parts.length - 1]))
                .toList());
        readWhole(headers, input);
        for (Header header : headers.entries()) {
            readValue(header.value(), headers);
            Object unused = List.of(
                    HeaderRules.isForbidden(header),
                    HeaderRules.isSafelisted(header),
                    HeaderRules.tokens(headers, header.name()),
                    Innards.call("dev.cutaway.internal.network.cookies.SetCookieLine", "parse", header.value()));
        }
    }

    private static void readWhole(Headers headers, byte[] body) {
        checkPolicy(ContentSecurityPolicy.from(headers, PAGE));
        MimeType.from(headers).ifPresent(HeaderTarget::checkType);
        checkType(MimeSniffer.sniff(headers, body));
        CacheControl.from(headers).seconds("max-age").ifPresent(seconds -> assertTrue(seconds >= 0));
        Object unused = List.of(
                        ContentDisposition.from(headers),
                        EmbedderPolicy.from(headers, PAGE),
                        OpenerPolicy.from(headers, PAGE),
                        ResourcePolicy.from(headers),
                        ReferrerPolicy.from(headers),
                        FrameOptions.from(headers),
                        OriginAgentCluster.from(headers, PAGE),
                        SiteData.namedIn(headers, PAGE),
                        HeaderRules.exposedByCors(headers, false),
                        RequiredCsp.isAcceptedBy(OTHER, headers, PAGE.origin()),
                        PermissionsPolicy.UNRESTRICTED.restrictedBy(headers, PAGE.origin()))
                .toString();
    }

    private static void readValue(String value, Headers headers) {
        MimeType.parse(value).ifPresent(HeaderTarget::checkType);
        checkPolicy(ContentSecurityPolicy.NONE.plusMeta(value, PAGE.origin(), PAGE));
        StructuredFields.parseItem(value)
                .ifPresent(item -> assertEquals(
                        Optional.of(1), StructuredFields.parseList(value).map(List::size)));
        ContainerPolicy container = ContainerPolicy.parse(value, PAGE.origin(), OTHER.origin());
        Object unused = List.of(
                        StructuredFields.parseDictionary(value),
                        HttpTime.parseDate(value),
                        HttpTime.parseSeconds(value),
                        SandboxFlags.parse(value),
                        PolicyHeader.translate(value),
                        Digest.satisfies(new byte[0], value),
                        RequiredCsp.of(value, PAGE.origin(), Optional.empty())
                                .flatMap(csp -> csp.unmetBy(OTHER, headers)),
                        PermissionsPolicy.UNRESTRICTED.inheritedBy(OTHER.origin(), PAGE.origin(), container))
                .toString();
    }

    private static void checkType(MimeType type) {
        assertEquals(Optional.of(type), MimeType.parse(type.toString()));
        type.encoding().ifPresent(charset -> Encodings.decode(type.toString().getBytes(UTF_8), charset));
    }

    /** The same policy twice decides as it does once. */
    private static void checkPolicy(ContentSecurityPolicy policy) {
        for (CspDirective directive : CspDirective.values()) {
            CspVerdict verdict = policy.checkUrl(directive, OTHER, false);
            assertEquals(
                    verdict.allowed(),
                    policy.plus(policy).checkUrl(directive, OTHER, false).allowed());
            verdict.violations()
                    .forEach(violation -> assertTrue(!(violation.citation() + violation.pitfall()).isEmpty()));
        }
        Object unused = List.of(
                policy.checkEval("1"),
                policy.sandbox(),
                policy.checkFrameAncestors(PAGE, List.of(OTHER.origin())),
                policy.policies().stream().map(CspPolicy::reportUris).toList(),
                Stream.of(InlineContent.Kind.values())
                        .map(kind -> policy.checkInline(new InlineContent(kind, "1")))
                        .toList());
    }
}
