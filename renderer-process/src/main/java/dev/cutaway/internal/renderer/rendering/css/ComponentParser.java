package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.renderer.core.css.Token;
import dev.cutaway.internal.renderer.core.css.TokenStream;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Groups tokens into <a href="https://drafts.csswg.org/css-syntax-3/#consume-component-value">component values</a>, and drops the space between them. */
final class ComponentParser {
    private static final int DEEPEST = 32;

    private final TokenStream tokens;

    ComponentParser(String text) {
        tokens = new TokenStream(text);
    }

    List<Component> components(int depth) {
        List<Component> components = new ArrayList<>();
        tokens.skipSpace();
        while (!tokens.atEnd() && !(depth > 0 && tokens.take(")"))) {
            components.add(component(tokens.next(), depth));
            tokens.skipSpace();
        }
        return components;
    }

    private Component component(Token token, int depth) {
        return switch (token.kind()) {
            case IDENT -> new Component.Ident(token.value());
            case NUMERIC -> new Component.Numeric(token.number(), Ascii.lower(token.value()));
            case ID, HASH -> new Component.Hash(token.value());
            case STRING -> new Component.Quoted(token.value());
            case URL -> new Component.Call("url", List.of(new Component.Quoted(token.value())));
            case FUNCTION -> call(Ascii.lower(token.value()), depth);
            case DELIM ->
                token.isAnyOf("(")
                        ? call("", depth)
                        : new Component.Delim(token.value().charAt(0));
            case AT_KEYWORD, HTML_COMMENT -> new Component.Other(tokens.source(token));
            case BAD, SPACE, END -> new Component.Other("");
        };
    }

    private Component call(String name, int depth) {
        if (depth < DEEPEST) {
            return new Component.Call(name, components(depth + 1));
        }
        tokens.takeUntil(")");
        tokens.next();
        return new Component.Other("");
    }
}
