package dev.cutaway.internal.browser.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.browser.Documents;
import dev.cutaway.internal.browser.IdleRenderers;
import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.LockScope;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.protocol.navigation.DidCommit;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CommitCheckTest {
    private static final CommittedDocument PAGE = Documents.served("https://a.test/");
    private static final CommittedDocument ERROR_PAGE =
            Documents.of(CommittedDocument.Kind.ERROR_PAGE, "GET", Documents.response(PAGE.url(), 404));
    private static final ProcessLock SITE =
            ProcessLock.of(new LockScope.OneSite(PAGE.origin().site()));
    private static final Url SIBLING = Url.of("https://www.a.test/");
    private static final Url OTHER = Url.of("https://b.test/");

    private final IdleRenderers renderers = new IdleRenderers();

    @AfterEach
    void endRenderers() {
        renderers.close();
    }

    @Test
    void aClaimWithinTheLockIsBelieved() {
        assertThat(check(PAGE, SITE, PAGE.url(), PAGE.origin())).isEmpty();
        assertThat(check(PAGE, SITE, SIBLING, SIBLING.origin())).isEmpty();
        assertThat(check(PAGE, ProcessLock.ANY_SITE, OTHER, OTHER.origin())).isEmpty();
    }

    @Test
    void theFirstBrokenRuleNamesTheViolation() {
        assertThat(check(ERROR_PAGE, ProcessLock.ERROR_PAGES, OTHER, OTHER.origin()))
                .contains(BadMessage.RFH_ERROR_PROCESS_NON_UNIQUE_ORIGIN_COMMIT);
        assertThat(check(ERROR_PAGE, ProcessLock.ERROR_PAGES, OTHER, Origin.opaque(1)))
                .contains(BadMessage.RFH_ERROR_PROCESS_NON_ERROR_COMMIT);
        assertThat(check(PAGE, SITE, OTHER, OTHER.origin())).contains(BadMessage.RFH_CAN_COMMIT_URL_BLOCKED);
        assertThat(check(PAGE, SITE, PAGE.url(), OTHER.origin())).contains(BadMessage.RFH_INVALID_ORIGIN_ON_COMMIT);
    }

    private Optional<BadMessage> check(CommittedDocument expected, ProcessLock lock, Url url, Origin origin) {
        return CommitCheck.ofCommit(expected, new DidCommit(url, origin), renderers.lockedTo(lock))
                .map(CommitCheck.Violation::code);
    }
}
