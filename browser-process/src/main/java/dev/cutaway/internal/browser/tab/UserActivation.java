package dev.cutaway.internal.browser.tab;

import dev.cutaway.internal.browser.frame.FrameGroupHost;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.frame.ActivationUpdate;
import java.time.Duration;
import java.util.stream.Stream;

/** https://html.spec.whatwg.org/multipage/interaction.html#user-activation-processing-model */
public final class UserActivation {
    private UserActivation() {}

    /** Applies what a renderer has applied to its own copy, and repeats it to the others. */
    public static void update(RenderFrameHost source, ActivationUpdate update, Duration now) {
        if (update == ActivationUpdate.CONSUME) {
            source.top().subtree().forEach(host -> host.activity().consumeActivation());
        } else {
            Stream.concat(
                            source.frame().ancestors().stream(),
                            source.subtree().stream()
                                    .filter(host ->
                                            host == source || host.origin().isSameOrigin(source.origin())))
                    .forEach(host -> host.activity().activate(now));
        }
        for (FrameGroupHost group : source.group().mirror().groups()) {
            if (group != source.group()) {
                group.renderer().updateUserActivation(source.frame().id(), update);
            }
        }
    }
}
