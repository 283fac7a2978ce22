package dev.cutaway.internal.browser.permissions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.permissions.Permission;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.policy.ContainerPolicy;
import dev.cutaway.internal.web.policy.PermissionsPolicy;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The browser's own rules, which hold whatever a renderer has checked. */
class PermissionVerdictTest {
    private static final Origin TOP = Origin.of("https://a.test");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      http://a.test  | GEOLOCATION     | allowed   | DENIED  | InsecureContext
      https://b.test | GEOLOCATION     | allowed   | DENIED  | PolicyWithholds
      https://b.test | CLIPBOARD_WRITE | undecided | DENIED  | PolicyWithholds
      data:,         | NOTIFICATIONS   | allowed   | DENIED  | NoOrigin
      https://a.test | CLIPBOARD_WRITE | undecided | GRANTED | NeedsNoPrompt
      https://b.test | NOTIFICATIONS   | allowed   | GRANTED | UserAllowed
      https://a.test | GEOLOCATION     | blocked   | DENIED  | UserRefused
      https://b.test | NOTIFICATIONS   | undecided | DENIED  | NotTopOrigin
      https://a.test | GEOLOCATION     | embargoed | DENIED  | UserRefused
      https://b.test | STORAGE_ACCESS  | undecided | PROMPT  | NotAsked
      """)
    void theFirstMatchingRuleWins(
            String url, Permission permission, String user, PermissionState state, String reason) {
        Origin origin = Origin.of(url);
        PermissionsPolicy policy = PermissionsPolicy.UNRESTRICTED.inheritedBy(origin, TOP, ContainerPolicy.NONE);
        Asker asker = new Asker(origin, TOP, !url.startsWith("http:"), policy, Optional.empty(), UserContext.ORDINARY);
        Optional<Boolean> decision = Optional.of(user.equals("allowed")).filter(yes -> yes || user.equals("blocked"));

        PermissionVerdict verdict = PermissionVerdict.of(asker, permission, decision, user.equals("embargoed"));

        assertThat(verdict.state()).isEqualTo(state);
        assertThat(verdict.reason().getClass().getSimpleName()).isEqualTo(reason);
    }
}
