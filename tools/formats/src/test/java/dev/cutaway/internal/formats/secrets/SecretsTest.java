package dev.cutaway.internal.formats.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static final String SECRET = "q7Zk2m9Xw4Lp";

    /** The section sign stands for the secret, and nothing else may change. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"access_token\":\"§\",\"token_type\":\"Bearer\",\"expires_in\":3600}",
                "{\"token\":{\"value\":\"§\"},\"user\":\"ann\"}",
                "{\"tokens\":[\"§\"]}",
                "{\"credentials\":{\"aws\":{\"id\":\"§\",\"region\":\"north\"}}}",
                "[{\"value\":\"§\",\"name\":\"X-Api-Key\"}]",
                "{\"tok\\u0065n\" : \"§\"}",
                "{\"state\":\"{\\\"auth\\\":{\\\"jwt\\\":\\\"§\\\"}}\"}",
                "{\"next\":\"https:\\/\\/a.test\\/?a=1\\u0026api_key=§\"}",
                "{\"html\":\"\\u003cinput name=\\\"_token\\\" value=\\\"§\\\"\\u003e\"}",
                ")]}',\n{\"sessionId\":\"§\"}",
                "{\"cut\":true,\"secret\":\"§",
                "access_token=§&scope=repo",
                "user%5Bpassword%5D=§",
                "<meta content=\"§\" name=\"csrf-token\"><meta name=csrf-param content=authenticity_token>",
                "<input value='§' class=\"a>b\" type=hidden name=__RequestVerificationToken>",
                "<body data-csrf-token=§>",
                "<div data-page=\"{&quot;api_token&quot;:&quot;§&quot;}\">",
                "<a href=\"/in?next=%2Fback%3Ftoken%3D§&amp;lang=en\">",
                "<script>self.f=[[1,\"2:{\\\"accessToken\\\":\\\"§\\\"}\"]]</script>",
                "<script>/* it's */ x = /\"/.test(y); window.apiKey = '§'</script>",
                "<script>localStorage.setItem('token', '§')</script>",
                "<script>fetch('/', {headers: {Authorization: `Bearer §`}, credentials: 'include'})</script>",
                "<!-- token: § --><p>Hello",
                "<?xml version='1.0'?><login><sessionToken>§</sessionToken></login>",
                "event: ready\ndata: {\"token\":\"§\"}\n\n",
                "postgres://ann:§@db.test/shop"
            })
    void aSecretIsFoundWhereItStands(String document) {
        assertThat(played(document.replace("§", SECRET), "")).isEqualTo(document.replace("§", "REDACTED1"));
    }

    @Test
    void anEscapeInASecretGoesWithIt() {
        assertThat(played("{\"secret\":\"1\\/\\/a\\\"b\\u003d\",\"private_key\":\"-----BEGIN\\nM1\\n\"}", ""))
                .isEqualTo("{\"secret\":\"REDACTED1\",\"private_key\":\"REDACTED2\"}");
    }

    @Test
    void codeAndSettingsStay() {
        String script = "a={token:'identifier',password:'Password',auth:'X-Auth-Token'};f(`/?token=${t}`,'/?state=CA');"
                + "token=next(1234567890);zone='Europe/Berlin';id=12345678;'undefined'";
        Secrets secrets = Secrets.forPlaying();
        secrets.learnFromHeader("Cookie", "tz=Europe/Berlin; uid=12345678; sid=undefined");
        secrets.learnFromResponse(script, "text/javascript");

        assertThat(secrets.inBody(script, "text/javascript")).isEqualTo(script);
        assertThat(secrets.inHeader("Cookie", "tz=Europe/Berlin; uid=12345678"))
                .isEqualTo("tz=Europe/Berlin; uid=900000001");
    }

    @Test
    void aTokenCanStillBeDecodedAndANumberIsStillOne() {
        String claims =
                Base64.getUrlEncoder().withoutPadding().encodeToString("{\"sub\":\"ann\",\"exp\":17}".getBytes(UTF_8));

        JsonObject json =
                JsonObject.parse(played("{\"t\":\"eyJhbGciOiJIUzI1NiJ9." + claims + ".c2ln\",\"pin\":4711}", ""));

        assertThat(new String(Base64.getUrlDecoder().decode(json.string("t").split("\\.", -1)[1]), UTF_8))
                .isEqualTo(" {\"sub\":\"REDACTED\",\"exp\":17}");
        assertThat(json.longValue("pin")).isEqualTo(900000002);
    }

    @Test
    void aKnownSecretIsFoundInAnySpelling() {
        String password = "Zoë's \"p&ss\" w0rd/?";
        Secrets secrets = Secrets.forReading();
        secrets.learnPassword(password);
        String encoded = URLEncoder.encode(password, UTF_8);

        assertThat(new String[] {
                    encoded,
                    URLEncoder.encode(encoded, UTF_8),
                    "Zo\\u00eb's \\\"p\\u0026ss\\\" w0rd\\/?",
                    "Zo&euml;&#39;s &quot;p&amp;ss&quot; w0rd&#x2F;?",
                    HexFormat.of().withUpperCase().formatHex(password.getBytes(UTF_8))
                })
                .allSatisfy(spelling ->
                        assertThat(secrets.inText("<" + spelling + ">")).isEqualTo("<REDACTED1>"));
        assertThat(secrets.inText("got Zoë's \"p...")).isEqualTo("got REDACTED1...");
        for (String user : new String[] {"a:", "an:", "ann:"}) {
            assertThat(secrets.inText("/as/" + base64(user + password))).isEqualTo("/as/" + base64(user + "REDACTED1"));
        }
    }

    @Test
    void aShortPasswordGoesOnlyAsAWholeWord() {
        Secrets secrets = Secrets.forReading();
        secrets.learnFromHeader("Authorization", "Basic " + base64("ann:admin"));

        assertThat(secrets.inText("admin, administrator")).isEqualTo("REDACTED1, administrator");
    }

    @Test
    void noTextUpsetsTheParsers() {
        String[] parts =
                ("{ } [ ] ( ) \" ' ` \\ / /* */ // : = , & ? % %3D &quot; \\u00 < > <a <script> </script> <!-- token \n ... Basic eyJ "
                                + SECRET)
                        .split(" ", -1);
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(14, 0, parts.length).forEach(index -> text.append(parts[index]));
            Secrets secrets = Secrets.forPlaying();
            secrets.learnPassword(SECRET);
            secrets.learnFromResponse(text.toString(), "");

            assertThat(secrets.inBody(text.toString(), "")).doesNotContain(SECRET);
        }
    }

    private static String played(String body, String type) {
        Secrets secrets = Secrets.forPlaying();
        secrets.learnFromResponse(body, type);
        return secrets.inBody(body, type);
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
