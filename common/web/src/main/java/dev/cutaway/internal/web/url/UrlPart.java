package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Ascii;

/** The parts that scripts read and assign on URLs, links and {@code location}: https://url.spec.whatwg.org/#api */
public enum UrlPart {
    PROTOCOL,
    USERNAME,
    PASSWORD,
    HOST,
    HOSTNAME,
    PORT,
    PATHNAME,
    SEARCH,
    HASH;

    String read(Url url) {
        return switch (this) {
            case PROTOCOL -> url.scheme() + ":";
            case USERNAME -> url.username();
            case PASSWORD -> url.password();
            case HOST -> url.hostAndPort();
            case HOSTNAME -> url.host();
            case PORT -> url.port().isPresent() ? Integer.toString(url.effectivePort()) : "";
            case PATHNAME -> url.path();
            case SEARCH -> prefixed("?", url.query().orElse(""));
            case HASH -> prefixed("#", url.fragment().orElse(""));
        };
    }

    void write(UrlRecord url, String value) {
        String text = UrlParser.withoutTabsAndNewlines(value);
        switch (this) {
            case PROTOCOL -> setScheme(url, text + ":");
            case USERNAME -> url.username = credential(url, value);
            case PASSWORD -> url.password = credential(url, value);
            case HOST, HOSTNAME -> setHost(url, text);
            case PORT -> setPort(url, text);
            case PATHNAME -> setPath(url, text);
            case SEARCH -> {
                url.query = null;
                if (!value.isEmpty()) {
                    UrlParser.setQuery(url, unprefixed("?", text));
                }
            }
            case HASH -> url.fragment = value.isEmpty() ? null : PercentEncoding.FRAGMENT.encode(unprefixed("#", text));
        }
    }

    private static void setScheme(UrlRecord url, String text) {
        int colon = UrlParser.schemeEnd(text);
        if (colon < 0) {
            return;
        }
        String scheme = Ascii.lower(text.substring(0, colon));
        boolean unfitForFile = scheme.equals("file") && (url.hasCredentials() || url.port != UrlRecord.NO_PORT);
        if (UrlRecord.isSpecial(scheme) == url.isSpecial() && !unfitForFile && !(url.isFile() && "".equals(url.host))) {
            url.scheme = scheme;
            url.setPort(url.port);
        }
    }

    private static String credential(UrlRecord url, String value) {
        return url.canHaveCredentialsOrPort() ? PercentEncoding.USERINFO.encode(value) : "";
    }

    private void setHost(UrlRecord url, String text) {
        String ends = url.isSpecial() ? "/?#\\" : "/?#";
        String authority = text.substring(0, Ascii.skip(text, 0, c -> ends.indexOf(c) < 0));
        int colon = UrlParser.hostEnd(authority);
        boolean hasPort = colon < authority.length();
        if (url.opaquePath != null
                || (hasPort && (this == HOSTNAME || url.isFile()))
                || (colon == 0 && (hasPort || url.hasCredentials() || url.port != UrlRecord.NO_PORT))) {
            return;
        }
        if (UrlParser.setHost(url, authority.substring(0, colon)) && colon + 1 < authority.length()) {
            setPort(url, authority.substring(colon + 1));
        }
    }

    private static void setPort(UrlRecord url, String text) {
        int digits = Ascii.skip(text, 0, Ascii::isDigit);
        if (text.isEmpty()) {
            url.port = UrlRecord.NO_PORT;
        } else if (digits > 0 && url.canHaveCredentialsOrPort()) {
            UrlParser.setPort(url, text.substring(0, digits));
        }
    }

    private static void setPath(UrlRecord url, String text) {
        if (url.opaquePath == null) {
            url.segments.clear();
            String path = url.isSpecial() ? text.replace('\\', '/') : text;
            UrlParser.readAbsolutePath(url, path.isEmpty() && url.host == null ? "/" : path);
        }
    }

    private static String prefixed(String mark, String text) {
        return text.isEmpty() ? "" : mark + text;
    }

    private static String unprefixed(String mark, String text) {
        return text.startsWith(mark) ? text.substring(1) : text;
    }
}
