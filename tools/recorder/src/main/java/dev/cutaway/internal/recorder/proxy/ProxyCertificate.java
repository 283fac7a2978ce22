package dev.cutaway.internal.recorder.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * A throwaway certificate for every HTTPS host of a scenario. No system trusts it: one browser is told its key's hash.
 *
 * @param publicKeyHash SHA-256 of the SubjectPublicKeyInfo, in Base64
 */
public record ProxyCertificate(SSLContext context, String publicKeyHash) {
    private static final String ALIAS = "scenario";
    private static final String PASSWORD = "throwaway";

    /** The JDK has no API that signs a certificate, but it has keytool. */
    public static ProxyCertificate generate() {
        try (ScratchFolder folder = ScratchFolder.create()) {
            Path file = folder.path().resolve("key.p12");
            List<String> command = new ArrayList<>();
            command.add(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
            command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-groupname", "secp256r1", "-validity", "7"));
            command.addAll(List.of("-alias", ALIAS, "-dname", "CN=" + ALIAS, "-storepass", PASSWORD));
            command.addAll(List.of("-storetype", "PKCS12", "-keystore", file.toString()));
            Process keytool =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
            if (keytool.onExit().join().exitValue() != 0) {
                throw new IOException(output.strip());
            }
            return load(file);
        } catch (IOException | GeneralSecurityException e) {
            throw new BrowserException("cannot make a certificate with the JDK's keytool: " + e.getMessage(), e);
        }
    }

    private static ProxyCertificate load(Path file) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        try (InputStream in = Files.newInputStream(file)) {
            store.load(in, PASSWORD.toCharArray());
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        byte[] publicKey = store.getCertificate(ALIAS).getPublicKey().getEncoded();
        return new ProxyCertificate(
                context,
                Base64.getEncoder()
                        .encodeToString(MessageDigest.getInstance("SHA-256").digest(publicKey)));
    }
}
