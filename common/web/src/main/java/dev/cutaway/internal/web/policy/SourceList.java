package dev.cutaway.internal.web.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of one directive: https://w3c.github.io/webappsec-csp/#framework-directive-source-list */
record SourceList(List<String> expressions, Origin self) {
    private static final Pattern HOST_SOURCE = Pattern.compile(
            "(?:([a-zA-Z][a-zA-Z0-9+.-]*)://)?(\\*|(?:\\*\\.)?[a-zA-Z0-9.-]+)(?::(\\*|\\d{1,5}))?(/[^?#]*)?(?:[?#].*)?");

    boolean has(String keyword) {
        return expressions.stream().anyMatch(keyword::equalsIgnoreCase);
    }

    boolean hasNonce(String nonce) {
        return !nonce.isEmpty() && expressions.contains("'nonce-" + nonce + "'");
    }

    /** https://w3c.github.io/webappsec-csp/#match-element-to-source-list */
    boolean allowsInline(CspDirective directive, String source, String nonce) {
        boolean attribute = directive == CspDirective.SCRIPT_SRC_ATTR || directive == CspDirective.STYLE_SRC_ATTR;
        boolean namesEach = expressions.stream().anyMatch(text -> text.startsWith("'nonce-") || text.startsWith("'sha"))
                || (directive.governsScripts() && has("'strict-dynamic'"));
        if (!namesEach) {
            return has("'unsafe-inline'");
        }
        return attribute ? has("'unsafe-hashes'") && hasHashOf(source) : hasNonce(nonce) || hasHashOf(source);
    }

    /** https://w3c.github.io/webappsec-csp/#match-url-to-source-list */
    boolean matches(Url url, boolean redirected) {
        return expressions.stream().anyMatch(expression -> matches(expression, url, redirected));
    }

    private boolean hasHashOf(String source) {
        return expressions.stream()
                .filter(text -> text.length() > 2 && text.startsWith("'") && text.endsWith("'"))
                .flatMap(text -> Digest.parse(text.substring(1, text.length() - 1)).stream())
                .anyMatch(digest -> digest.matches(source.getBytes(UTF_8)));
    }

    private boolean matches(String expression, Url url, boolean redirected) {
        if (expression.equals("*")) {
            return url.isHttp() || url.hasScheme("ws") || url.hasScheme("wss") || url.hasScheme(self.scheme());
        }
        if (expression.equalsIgnoreCase("'self'")) {
            return schemeMatches(self.scheme(), url) && self.host().equals(url.host()) && portMatches(self.port(), url);
        }
        if (expression.endsWith(":")) {
            return schemeMatches(Ascii.lower(expression.substring(0, expression.length() - 1)), url);
        }
        Matcher source = HOST_SOURCE.matcher(expression);
        if (!source.matches() || url.host().isEmpty()) {
            return false;
        }
        String host = Ascii.lower(source.group(2));
        String port = source.group(3);
        return schemeMatches(source.group(1) == null ? self.scheme() : Ascii.lower(source.group(1)), url)
                && (host.startsWith("*")
                        ? url.host().endsWith(host.substring(1))
                        : url.host().equals(host))
                && (port == null ? url.port().isEmpty() : port.equals("*") || portMatches(Integer.parseInt(port), url))
                && (redirected || source.group(4) == null || pathMatches(source.group(4), url));
    }

    /** A source also allows its secure twin. */
    private static boolean schemeMatches(String scheme, Url url) {
        return url.hasScheme(scheme) || ((scheme.equals("http") || scheme.equals("ws")) && url.hasScheme(scheme + "s"));
    }

    private static boolean portMatches(int port, Url url) {
        return port == url.effectivePort() || (port == 80 && url.effectivePort() == 443);
    }

    private static boolean pathMatches(String pattern, Url url) {
        String wanted = PercentEncoding.decodeText(pattern);
        String path = PercentEncoding.decodeText(url.path());
        return wanted.endsWith("/") ? path.startsWith(wanted) : path.equals(wanted);
    }
}
