package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable fields that the parser fills in: https://url.spec.whatwg.org/#url-representation */
final class UrlRecord {
    static final int NO_PORT = -1;

    String scheme = "";
    String username = "";
    String password = "";

    @Nullable
    String host;

    int port = NO_PORT;
    final List<String> segments = new ArrayList<>();

    @Nullable
    String opaquePath;

    @Nullable
    String query;

    @Nullable
    String fragment;

    static int defaultPort(String scheme) {
        return switch (scheme) {
            case "http", "ws" -> 80;
            case "https", "wss" -> 443;
            case "ftp" -> 21;
            default -> NO_PORT;
        };
    }

    static boolean isSpecial(String scheme) {
        return scheme.equals("file") || defaultPort(scheme) != NO_PORT;
    }

    static boolean isDriveLetter(String text) {
        return text.length() == 2 && Ascii.isAlpha(text.charAt(0)) && (text.charAt(1) == ':' || text.charAt(1) == '|');
    }

    boolean isSpecial() {
        return isSpecial(scheme);
    }

    boolean isFile() {
        return scheme.equals("file");
    }

    boolean hasCredentials() {
        return !username.isEmpty() || !password.isEmpty();
    }

    boolean canHaveCredentialsOrPort() {
        return host != null && !host.isEmpty() && !isFile();
    }

    boolean startsWithDrive() {
        return isFile() && !segments.isEmpty() && isDriveLetter(segments.get(0));
    }

    void setPort(int number) {
        port = number == defaultPort(scheme) ? NO_PORT : number;
    }

    void shortenPath() {
        if (segments.size() > (startsWithDrive() ? 1 : 0)) {
            segments.remove(segments.size() - 1);
        }
    }

    void copyAuthorityFrom(UrlRecord other) {
        username = other.username;
        password = other.password;
        host = other.host;
        port = other.port;
    }

    UrlRecord copy() {
        UrlRecord copy = new UrlRecord();
        copy.scheme = scheme;
        copy.copyAuthorityFrom(this);
        copy.segments.addAll(segments);
        copy.opaquePath = opaquePath;
        copy.query = query;
        copy.fragment = fragment;
        return copy;
    }

    String serializePath() {
        if (opaquePath != null) {
            return opaquePath;
        }
        return segments.isEmpty() ? "" : "/" + String.join("/", segments);
    }

    /** https://url.spec.whatwg.org/#url-serializing */
    String serialize() {
        StringBuilder text = new StringBuilder(scheme).append(':');
        if (host != null) {
            text.append("//");
            if (hasCredentials()) {
                text.append(username)
                        .append(password.isEmpty() ? "" : ":")
                        .append(password)
                        .append('@');
            }
            text.append(host);
            if (port != NO_PORT) {
                text.append(':').append(port);
            }
        } else if (segments.size() > 1 && segments.get(0).isEmpty()) {
            // Otherwise the path would read back as an authority.
            text.append("/.");
        }
        text.append(serializePath());
        if (query != null) {
            text.append('?').append(query);
        }
        if (fragment != null) {
            text.append('#').append(fragment);
        }
        return text.toString();
    }
}
