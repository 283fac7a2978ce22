package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Inputs for JSON and YAML. Most changes of a byte only break the syntax, so an input that starts with a zero is a recipe:
 * it picks a sample, and swaps some of its values for odd ones.
 */
record Documents(List<String> samples) {
    private static final Pattern VALUE = Pattern.compile(
            "(?m)(?<=: |\\[|, |- |^ {1,20})(\"(?:\\\\.|[^\"\\\\\\n])*+\"(?!:)|[\\w.+/#-]++(?::[^\\s:,]++)*+(?=[,\\]}]|$))");

    private static final List<String> ODD =
            List.of(("null true 0 -1 1 2 0.5 65536 2147483647 2147483648 -2147483649 9007199254740991"
                            + " 9223372036854775807 -9223372036854775808 1e308 1e999 [] {} [null] [[]] [1] [\"\"] {\"\":null} \"\" \"x\" \"*\""
                            + " \"%\" \"\\u0000\" \"\\ud800\" \"a\\r\\nb\" \"é😀\" \"AAAA\" \"null\" \"about:blank\" \"data:,\" \"blob:null/1\""
                            + " \"javascript:1\" \"https://b.test/\" \"https://a.test\" \"http://[\" \"+999999999-12-31T23:59:59Z\""
                            + " \"0000-01-01T00:00:00Z\"")
                    .split(" "));

    static Documents of(List<byte[]> samples) {
        return new Documents(
                samples.stream().map(bytes -> new String(bytes, UTF_8)).toList());
    }

    List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        samples.forEach(sample -> seeds.add(sample.getBytes(UTF_8)));
        for (byte[] recipe : Seeds.random(100, 6)) {
            recipe[0] = 0;
            seeds.add(recipe);
        }
        return seeds;
    }

    byte[] read(byte[] input) {
        Choices choices = new Choices(input);
        if (choices.below(256) != 0) {
            return input;
        }
        String text = choices.of(samples);
        for (int left = 4; left > 0 && choices.remain(); left--) {
            text = withOddValue(text, choices);
        }
        return text.getBytes(UTF_8);
    }

    static String withOddValue(String text, Choices choices) {
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        if (values.isEmpty()) {
            return text;
        }
        MatchResult old = values.get(choices.below(1 << 16) % values.size());
        String odd = choices.oneIn(4) ? choices.of(values).group() : choices.of(ODD);
        return text.substring(0, old.start()) + odd + text.substring(old.end());
    }
}
