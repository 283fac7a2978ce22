package dev.cutaway.internal.network.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeException;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.PKIXRevocationChecker;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges whether a certificate may sign exchanges for a host. It asks no server: the chain brings its OCSP response along. */
public final class ExchangeCertificates {
    private static final Duration LONGEST_VALIDITY = Duration.ofDays(90);
    private static final Duration OLDEST_OCSP = Duration.ofDays(7);
    private static final int DNS_NAME = 2;
    private static final int IP_ADDRESS = 7;

    /** A GeneralizedTime in DER. */
    private static final Pattern TIME = Pattern.compile("\\x18[\\x0f-\\x1f](\\d{14})");

    private ExchangeCertificates() {}

    /** @param trusted the authorities beside the JDK's, in PEM form */
    public static Optional<String> findFlaw(byte[] chainBytes, String host, List<String> trusted, Instant now) {
        try {
            CertificateChain chain = CertificateChain.parse(chainBytes);
            X509Certificate signer = chain.signer();
            if (!covers(signer, host)) {
                return Optional.of("its certificate is not for " + host);
            }
            PKIXParameters parameters = new PKIXParameters(Arrays.stream(Authorities.ofJdkAnd(trusted))
                    .map(authority -> new TrustAnchor(authority, null))
                    .collect(Collectors.toSet()));
            parameters.setDate(Date.from(now));
            parameters.setRevocationEnabled(false);
            validate(chain, parameters);
            if (!Arrays.equals(
                    signer.getExtensionValue(CertificateChain.CAN_SIGN_EXCHANGES), new byte[] {4, 2, 5, 0})) {
                return Optional.of("its certificate lacks the extension CanSignHttpExchanges");
            }
            if (signer.getNotAfter()
                    .toInstant()
                    .isAfter(signer.getNotBefore().toInstant().plus(LONGEST_VALIDITY))) {
                return Optional.of("its certificate lasts for more than 90 days");
            }
            return isFreshlyVouchedFor(chain, parameters, now)
                    ? Optional.empty()
                    : Optional.of("no OCSP response of the last seven days says that its certificate is good");
        } catch (ExchangeException e) {
            return Optional.of(e.flaw());
        } catch (GeneralSecurityException e) {
            boolean outOfDate = e instanceof CertPathValidatorException invalid
                    && (invalid.getReason() == CertPathValidatorException.BasicReason.EXPIRED
                            || invalid.getReason() == CertPathValidatorException.BasicReason.NOT_YET_VALID);
            return Optional.of(
                    outOfDate
                            ? "its certificate does not hold at " + now
                            : "no trusted authority vouches for its certificate");
        }
    }

    private static boolean isFreshlyVouchedFor(CertificateChain chain, PKIXParameters parameters, Instant now) {
        try {
            // The JDK checks the response and keeps its dates to itself. The second of them is thisUpdate.
            boolean fresh = TIME.matcher(new String(chain.ocsp(), ISO_8859_1))
                    .results()
                    .skip(1)
                    .findFirst()
                    .map(time -> LocalDateTime.parse(time.group(1), DateTimeFormatter.ofPattern("yyyyMMddHHmmss")))
                    .filter(time ->
                            !time.toInstant(ZoneOffset.UTC).plus(OLDEST_OCSP).isBefore(now))
                    .isPresent();
            if (fresh) {
                PKIXRevocationChecker checker = (PKIXRevocationChecker)
                        CertPathValidator.getInstance("PKIX").getRevocationChecker();
                checker.setOptions(
                        Set.of(PKIXRevocationChecker.Option.ONLY_END_ENTITY, PKIXRevocationChecker.Option.NO_FALLBACK));
                // One for each, so that none of them can send the JDK to a responder.
                checker.setOcspResponses(chain.certificates().stream()
                        .distinct()
                        .collect(Collectors.toMap(each -> each, each -> chain.ocsp())));
                parameters.addCertPathChecker(checker);
                validate(chain, parameters);
            }
            return fresh;
        } catch (GeneralSecurityException | DateTimeParseException e) {
            return false;
        }
    }

    private static void validate(CertificateChain chain, PKIXParameters parameters) throws GeneralSecurityException {
        CertPathValidator.getInstance("PKIX")
                .validate(CertificateFactory.getInstance("X.509").generateCertPath(chain.certificates()), parameters);
    }

    private static boolean covers(X509Certificate certificate, String host) throws GeneralSecurityException {
        Collection<List<?>> names = certificate.getSubjectAlternativeNames();
        return certificate.getBasicConstraints() < 0
                && names != null
                && names.stream().anyMatch(entry -> {
                    String name = Ascii.lower(String.valueOf(entry.get(1)));
                    return entry.get(0).equals(DNS_NAME)
                            ? name.equals(host)
                                    || (host.contains(".") && name.equals("*" + host.substring(host.indexOf('.'))))
                            : entry.get(0).equals(IP_ADDRESS)
                                    && Url.parse("https://" + (name.contains(":") ? "[" + name + "]" : name))
                                            .filter(url -> url.host().equals(host))
                                            .isPresent();
                });
    }
}
