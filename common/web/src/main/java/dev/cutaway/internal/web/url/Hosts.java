package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Ascii;
import java.util.Optional;

/** Parses and classifies hosts, which are kept in their serialised form: https://url.spec.whatwg.org/#host-parsing */
public final class Hosts {
    private static final String FORBIDDEN = "\0\t\n\r #/:<>?@[\\]^|";

    private Hosts() {}

    /** The canonical form of the host of an {@code http:} URL. */
    public static Optional<String> parse(String text) {
        return parse(text, true);
    }

    static Optional<String> parse(String text, boolean special) {
        if (text.startsWith("[")) {
            return text.endsWith("]") ? IpAddresses.parseV6(text.substring(1, text.length() - 1)) : Optional.empty();
        }
        if (!special) {
            return Ascii.all(text, c -> FORBIDDEN.indexOf(c) < 0)
                    ? Optional.of(PercentEncoding.C0_CONTROL.encode(text))
                    : Optional.empty();
        }
        Optional<String> domain = Idna.toAscii(PercentEncoding.decodeText(text));
        if (domain.isEmpty() || domain.get().isEmpty() || !Ascii.all(domain.get(), Hosts::isAllowedInDomain)) {
            return Optional.empty();
        }
        return IpAddresses.endsInNumber(domain.get()) ? IpAddresses.parseV4(domain.get()) : domain;
    }

    public static boolean isIpAddress(String host) {
        return host.startsWith("[") || IpAddresses.endsInNumber(host);
    }

    public static boolean isLoopback(String host) {
        String name = host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
        return isIpAddress(host) ? host.startsWith("127.") || host.equals("[::1]") : isWithin(name, "localhost");
    }

    /** Whether the host is the domain or one of its subdomains. */
    public static boolean isWithin(String host, String domain) {
        return host.equals(domain) || (host.endsWith("." + domain) && !isIpAddress(host));
    }

    private static boolean isAllowedInDomain(int c) {
        return c > 0x1F && c != '%' && c != 0x7F && FORBIDDEN.indexOf(c) < 0;
    }
}
