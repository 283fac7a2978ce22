package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A string that reflects a content attribute, <a href="https://html.spec.whatwg.org/#limited-to-only-known-values">limited to known values</a>. */
public record ReflectedKeyword(
        String name,
        List<String> keywords,
        @Nullable String missing,
        @Nullable String invalid) implements Invoker {
    @Override
    public @Nullable Object invoke(int member, Call call) {
        if (member == SET) {
            return new ReflectedText(name, ReflectedText.Kind.STRING).invoke(SET, call);
        }
        Optional<String> keyword =
                ((ContentAttributes) call.self()).attribute(name).map(Ascii::lower);
        return keyword.isEmpty() ? missing : keywords.contains(keyword.get()) ? keyword.get() : invalid;
    }
}
