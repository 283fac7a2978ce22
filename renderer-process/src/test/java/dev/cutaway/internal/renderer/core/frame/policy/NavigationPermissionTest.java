package dev.cutaway.internal.renderer.core.frame.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class NavigationPermissionTest {
    private static final Url ELSEWHERE = Url.of("https://elsewhere.test/");

    private final FakeFrame shop = new FakeFrame("https://shop.test", null);
    private final FakeFrame ad = new FakeFrame("https://ad.test", shop);
    private final FakeFrame video = new FakeFrame("https://video.test", shop);

    @Test
    void aPageMayNavigateEveryFrameBelowIt() {
        assertThat(refusal(shop, new FakeFrame("https://deep.test", ad), ELSEWHERE))
                .isEmpty();
    }

    @Test
    void aFrameMayNotNavigateACrossOriginSiblingEvenAfterAClick() {
        ad.sticky = true;
        assertThat(refusal(ad, video, ELSEWHERE)).containsInstanceOf(NavigationPermission.UnrelatedFrame.class);
    }

    @Test
    void anUntouchedFrameMaySendTheTabOnlyToTheTopPagesSite() {
        assertThat(refusal(ad, shop, Url.of("https://www.shop.test/thanks"))).isEmpty();
        assertThat(refusal(ad, shop, ELSEWHERE)).containsInstanceOf(NavigationPermission.FrameBusting.class);
        ad.sticky = true;
        assertThat(refusal(ad, shop, ELSEWHERE)).isEmpty();
    }

    @Test
    void aPopupAndItsOpenerMayNavigateEachOtherButNoOtherFrameMay() {
        FakeFrame popup = new FakeFrame("https://id.test", null);
        popup.opener = shop;
        assertThat(refusal(popup, shop, ELSEWHERE)).isEmpty();
        assertThat(refusal(shop, popup, ELSEWHERE)).isEmpty();
        assertThat(refusal(ad, popup, ELSEWHERE)).isPresent();
    }

    @Test
    void aSandboxThatAllowsTopNavigationByActivationWantsAFreshClick() {
        ad.sandbox = SandboxFlags.parse("allow-top-navigation-by-user-activation");
        ad.sticky = true;
        assertThat(refusal(ad, shop, ELSEWHERE)).containsInstanceOf(SandboxForbids.class);
        ad.active = true;
        assertThat(refusal(ad, shop, ELSEWHERE)).isEmpty();
    }

    @Test
    void aSandboxedFrameReachesOnlyItsOwnDescendantsEvenWithItsParentsOrigin() {
        FakeFrame box = new FakeFrame("https://shop.test", shop);
        box.sandbox = SandboxFlags.parse("allow-same-origin");
        assertThat(refusal(box, video, ELSEWHERE)).containsInstanceOf(SandboxForbids.class);
        assertThat(refusal(box, new FakeFrame("https://deep.test", box), ELSEWHERE))
                .isEmpty();
    }

    private static Optional<Blocked> refusal(FakeFrame source, FakeFrame target, Url destination) {
        return new NavigationPermission(source, source.origin.url().orElseThrow(), target, destination).refusal();
    }

    private static final class FakeFrame implements FrameFacts {
        final Origin origin;
        final @Nullable FakeFrame parent;

        @Nullable
        FakeFrame opener;

        SandboxFlags sandbox = SandboxFlags.NONE;
        boolean sticky;
        boolean active;

        FakeFrame(String origin, @Nullable FakeFrame parent) {
            this.origin = Origin.of(origin);
            this.parent = parent;
        }

        @Override
        public Optional<FakeFrame> parent() {
            return Optional.ofNullable(parent);
        }

        @Override
        public Optional<FakeFrame> opener() {
            return Optional.ofNullable(opener);
        }

        @Override
        public FrameFacts top() {
            return parent == null ? this : parent.top();
        }

        @Override
        public Origin origin() {
            return origin;
        }

        @Override
        public SandboxFlags sandbox() {
            return sandbox;
        }

        @Override
        public boolean hasBeenActive() {
            return sticky;
        }

        @Override
        public boolean isActive() {
            return active;
        }

        @Override
        public boolean canAccess(FrameFacts other) {
            return origin.isSameOrigin(other.origin());
        }
    }
}
