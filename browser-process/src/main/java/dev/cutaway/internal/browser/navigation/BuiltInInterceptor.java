package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.builtin.BuiltInContent;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.ipc.Sequence;

/** Answers a navigation or a download from what the browser serves itself, so that the network service never sees it. */
record BuiltInInterceptor(Sequence sequence, BuiltInContent content, UserContext context)
        implements NavigationInterceptor {
    @Override
    public boolean intercept(ResourceRequest request, Reply reply) {
        if (!content.answersFor(request.url())) {
            return false;
        }
        sequence.post(() -> {
            if (reply.isAwaited()) {
                BuiltInContent.Answer answer =
                        content.load(request.url(), RequestMode.NAVIGATE, request.initiator(), context);
                answer.response()
                        .ifPresentOrElse(
                                found -> reply.respond(found.head(), found.body()), () -> reply.fail(answer.error()));
            }
        });
        return true;
    }

    @Override
    public void didEnd() {
        // It holds nothing.
    }
}
