package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Ascii;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://url.spec.whatwg.org/#concept-basic-url-parser">basic URL parser</a>. It gives the results of the
 * standard's state machine, but cuts the input into its components first and then reads each.
 */
final class UrlParser {
    private UrlParser() {}

    static Optional<UrlRecord> parse(String text, @Nullable UrlRecord base) {
        UrlRecord url = new UrlRecord();
        String rest = withoutTabsAndNewlines(text.trim());
        int hash = rest.indexOf('#');
        if (hash >= 0) {
            url.fragment = PercentEncoding.FRAGMENT.encode(rest.substring(hash + 1));
            rest = rest.substring(0, hash);
        }
        int question = rest.indexOf('?');
        String query = question < 0 ? null : rest.substring(question + 1);
        rest = question < 0 ? rest : rest.substring(0, question);

        int colon = schemeEnd(rest);
        if (colon >= 0) {
            url.scheme = Ascii.lower(rest.substring(0, colon));
            rest = rest.substring(colon + 1);
            base = base != null && url.isSpecial() && base.scheme.equals(url.scheme) ? base : null;
        } else if (base == null || (base.opaquePath != null && (hash < 0 || question >= 0 || !rest.isEmpty()))) {
            return Optional.empty();
        } else {
            url.scheme = base.scheme;
        }

        if (base != null && rest.isEmpty()) {
            url.copyAuthorityFrom(base);
            url.segments.addAll(base.segments);
            url.opaquePath = base.opaquePath;
            url.query = base.query;
        } else if (!(url.isFile() ? readFile(url, rest, base) : readHierarchy(url, rest, base))) {
            return Optional.empty();
        }
        if (query != null) {
            setQuery(url, query);
        }
        return Optional.of(url);
    }

    static String withoutTabsAndNewlines(String text) {
        return text.replace("\t", "").replace("\n", "").replace("\r", "");
    }

    /** The index of the colon that ends a leading scheme, or -1. */
    static int schemeEnd(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':' && i > 0) {
                return i;
            }
            if (!Ascii.isAlpha(c) && (i == 0 || !(Ascii.isDigit(c) || c == '+' || c == '-' || c == '.'))) {
                break;
            }
        }
        return -1;
    }

    static void setQuery(UrlRecord url, String query) {
        url.query = (url.isSpecial() ? PercentEncoding.SPECIAL_QUERY : PercentEncoding.QUERY).encode(query);
    }

    private static boolean readHierarchy(UrlRecord url, String text, @Nullable UrlRecord base) {
        String rest = url.isSpecial() ? text.replace('\\', '/') : text;
        if (rest.startsWith("//") || (url.isSpecial() && base == null)) {
            int start = url.isSpecial() ? Ascii.skip(rest, 0, c -> c == '/') : 2;
            int end = Ascii.skip(rest, start, c -> c != '/');
            readAbsolutePath(url, rest.substring(end));
            return readAuthority(url, rest.substring(start, end));
        }
        if (base != null) {
            url.copyAuthorityFrom(base);
        }
        if (rest.startsWith("/")) {
            readAbsolutePath(url, rest);
        } else if (base != null) {
            readRelativePath(url, rest, base);
        } else {
            url.opaquePath = PercentEncoding.C0_CONTROL.encode(rest);
        }
        return true;
    }

    /** https://url.spec.whatwg.org/#file-state */
    private static boolean readFile(UrlRecord url, String text, @Nullable UrlRecord base) {
        String rest = text.replace('\\', '/');
        url.host = base == null ? "" : base.host;
        if (rest.startsWith("//")) {
            url.host = "";
            if (startsWithDrive(rest.substring(2))) {
                readAbsolutePath(url, rest.substring(1));
                return true;
            }
            int end = Ascii.skip(rest, 2, c -> c != '/');
            readAbsolutePath(url, rest.substring(end));
            return setHost(url, rest.substring(2, end));
        }
        if (base == null || startsWithDrive(rest)) {
            readAbsolutePath(url, rest);
        } else if (rest.startsWith("/")) {
            if (base.startsWithDrive() && !startsWithDrive(rest.substring(1))) {
                url.segments.add(base.segments.get(0));
            }
            readAbsolutePath(url, rest);
        } else {
            readRelativePath(url, rest, base);
        }
        return true;
    }

    private static boolean startsWithDrive(String path) {
        return UrlRecord.isDriveLetter(path.substring(0, Ascii.skip(path, 0, c -> c != '/')));
    }

    private static boolean readAuthority(UrlRecord url, String authority) {
        int at = authority.lastIndexOf('@');
        if (at >= 0) {
            String[] credentials = authority.substring(0, at).split(":", 2);
            url.username = PercentEncoding.USERINFO.encode(credentials[0]);
            url.password = credentials.length == 2 ? PercentEncoding.USERINFO.encode(credentials[1]) : "";
        }
        String hostAndPort = authority.substring(at + 1);
        int colon = hostEnd(hostAndPort);
        if (colon == 0 && !authority.isEmpty()) {
            return false;
        }
        return setHost(url, hostAndPort.substring(0, colon))
                && (colon >= hostAndPort.length() - 1 || setPort(url, hostAndPort.substring(colon + 1)));
    }

    /** The index of the first colon outside an IPv6 address, or the length. */
    static int hostEnd(String hostAndPort) {
        int from = hostAndPort.startsWith("[") ? Ascii.skip(hostAndPort, 0, c -> c != ']') : 0;
        return Ascii.skip(hostAndPort, from, c -> c != ':');
    }

    static boolean setHost(UrlRecord url, String text) {
        Optional<String> host = text.isEmpty() && url.isFile() ? Optional.of("") : Hosts.parse(text, url.isSpecial());
        host.ifPresent(name -> url.host = url.isFile() && name.equals("localhost") ? "" : name);
        return host.isPresent();
    }

    static boolean setPort(UrlRecord url, String digits) {
        int port = 0;
        for (int i = 0; i < digits.length(); i++) {
            port = port * 10 + digits.charAt(i) - '0';
            if (!Ascii.isDigit(digits.charAt(i)) || port > 0xFFFF) {
                return false;
            }
        }
        url.setPort(port);
        return true;
    }

    static void readAbsolutePath(UrlRecord url, String path) {
        if (!path.isEmpty() || url.isSpecial()) {
            readSegments(url, path.startsWith("/") ? path.substring(1) : path);
        }
    }

    private static void readRelativePath(UrlRecord url, String path, UrlRecord base) {
        url.segments.addAll(base.segments);
        url.shortenPath();
        readSegments(url, path);
    }

    /** https://url.spec.whatwg.org/#path-state */
    private static void readSegments(UrlRecord url, String path) {
        String[] segments = path.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            String segment = segments[i];
            String dots = segment.replace("%2e", ".").replace("%2E", ".");
            if (dots.equals("..")) {
                url.shortenPath();
            }
            if (dots.equals("..") || dots.equals(".")) {
                if (i == segments.length - 1) {
                    url.segments.add("");
                }
            } else if (url.isFile() && url.segments.isEmpty() && UrlRecord.isDriveLetter(segment)) {
                url.segments.add(segment.charAt(0) + ":");
            } else {
                url.segments.add(PercentEncoding.PATH.encode(segment));
            }
        }
    }
}
