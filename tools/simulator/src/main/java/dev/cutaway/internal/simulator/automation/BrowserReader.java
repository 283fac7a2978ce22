package dev.cutaway.internal.simulator.automation;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.DownloadShelf;
import dev.cutaway.internal.browser.storage.StorageAreas;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.storage.StorageType;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.simulator.wiring.Wiring;
import dev.cutaway.internal.web.url.Url;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what the browser process keeps. Use it between steps, when none of its tasks runs. */
public record BrowserReader(Wiring wiring) {
    /** A download, which may still be arriving. */
    public static final class Saved {
        private final DownloadShelf.Item item;

        private Saved(DownloadShelf.Item item) {
            this.item = item;
        }

        public Url url() {
            return item.url();
        }

        public String name() {
            return item.name();
        }

        /** Why its bytes are not all there, if they are not. */
        public Optional<String> trouble() {
            return item.trouble();
        }

        public byte[] bytes() {
            return item.bytes();
        }
    }

    public List<Saved> downloads() {
        return wiring.browser().downloads().items().stream().map(Saved::new).toList();
    }

    /** Those of ordinary tabs. */
    public List<Cookie> cookies() {
        return cookies(UserContext.ORDINARY);
    }

    public List<Cookie> cookies(UserContext context) {
        long now = wiring.startDate().date().plus(wiring.simulation().now()).toEpochMilli();
        return wiring.browser().session().network().cookies().stream()
                .filter(cookie -> cookie.context().equals(context) && !cookie.hasExpiredAt(now))
                .toList();
    }

    /** The items that a frame's scripts see. */
    public Map<String, String> storage(FrameId frame, StorageType type) {
        RenderFrameHost document = new PageReader(wiring).document(frame);
        StorageAreas areas = type == StorageType.LOCAL
                ? wiring.browser().session().localStorage()
                : wiring.browser().storage().sessionOf(document.frame().tree());
        return Collections.unmodifiableMap(areas.snapshot().getOrDefault(document.storageKey(), Map.of()));
    }

    /** The URL of each entry of a tab's history, oldest first. */
    public List<String> history(int tab) {
        return wiring.browser().frames().tabs().stream()
                .filter(open -> open.tab() == tab)
                .flatMap(open -> open.history().entries().stream())
                .map(entry -> entry.url().href())
                .toList();
    }
}
