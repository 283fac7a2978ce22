package dev.cutaway.internal.renderer.core.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.cutaway.internal.renderer.core.css.Token.Kind;
import dev.cutaway.internal.renderer.core.selector.RuleSelectors;
import dev.cutaway.internal.renderer.core.selector.SelectorList;
import dev.cutaway.internal.renderer.rendering.css.CssParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenStreamTest {
    private static final String AWKWARD = "a1e-+.#@%\\\"'()[]{}/*;:,&<!> \n\r\té";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      a/**/b           | IDENT a, IDENT b
      -1.5e2px+.5%     | NUMERIC px, NUMERIC %
      1em-x            | NUMERIC em-x
      --a(#b#1         | FUNCTION --a, ID b, HASH 1
      \\31 0\\:x       | IDENT 10:x
      url( a;/*b )     | URL a;/*b
      url(a b)c        | BAD , IDENT c
      url('a')         | FUNCTION url, STRING a, DELIM )
      @media@          | AT_KEYWORD media, DELIM @
      """)
    void textIsCutAsTheStandardSays(String css, String expected) {
        List<String> cut = new ArrayList<>();
        for (TokenStream tokens = new TokenStream(css); !tokens.atEnd(); tokens.next()) {
            cut.add(tokens.peek().kind() + " " + tokens.peek().value());
        }
        assertThat(String.join(", ", cut)).isEqualTo(expected);
    }

    @Test
    void commasInBracketsStringsAndCommentsSplitNothing() {
        assertThat(TokenStream.splitAtCommas(" a:is(b, c) , [d=','] /* , */, e\\,f"))
                .containsExactly("a:is(b, c)", "[d=',']", "e\\,f");
    }

    @Test
    void whatIsEscapedIsReadBack() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String text = awkwardText(random);
            assertThat(new TokenStream(Escapes.identifier(text)).peek())
                    .extracting(Token::kind, Token::value)
                    .containsExactly(Kind.IDENT, text);
            assertThat(new TokenStream(Escapes.string(text)).peek())
                    .extracting(Token::kind, Token::value)
                    .containsExactly(Kind.STRING, text);
        }
    }

    @Test
    void aRuleSurvivesWhateverFollowsIt() {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            String text = awkwardText(random);
            RuleSelectors first = CssParser.parseSheet("p { top: 0 }" + text + "{top:" + text)
                    .rules()
                    .get(0)
                    .selectors();
            assertThat(first.split()).containsExactly("p");
            assertThatNoException().isThrownBy(() -> SelectorList.parse(text));
        }
    }

    @Test
    void nestingThatMultipliesItselfIsRefused() {
        String many = "&".repeat(40);
        RuleSelectors rule = new RuleSelectors(many, new RuleSelectors("p", null));
        assertThat(rule.parse(many)).isPresent();

        for (int depth = 0; depth < 6; depth++) {
            rule = new RuleSelectors(many, rule);
        }
        assertThat(rule.parse(many)).isEmpty();
    }

    private static String awkwardText(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(12), 0, AWKWARD.length()).forEach(at -> text.append(AWKWARD.charAt(at)));
        return text.toString();
    }
}
