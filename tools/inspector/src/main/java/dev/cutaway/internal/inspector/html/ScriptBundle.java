package dev.cutaway.internal.inspector.html;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins ES modules into one script, so that a page is one file and building it needs no Node. Each module keeps a
 * scope of its own. Only named imports and exported declarations are understood; anything else is refused.
 */
final class ScriptBundle {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{([\\w\\s,]+)} from \"\\./([\\w.-]+)\";$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?(?:function|class|const) (\\w+))");
    private static final Pattern NOT_UNDERSTOOD = Pattern.compile("(?mi)^(import|export)\\b|</script|<!--");

    private final UnaryOperator<String> sources;
    private final Set<String> started = new HashSet<>();
    private final Set<String> finished = new HashSet<>();
    private final StringBuilder script = new StringBuilder("const modules = {};\n");

    private ScriptBundle(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    /** The entry module and all that it imports, given a way to read a module by its file name. */
    static String of(String entry, UnaryOperator<String> sources) {
        ScriptBundle bundle = new ScriptBundle(sources);
        bundle.add(entry);
        return bundle.script.toString();
    }

    private void add(String module) {
        if (finished.contains(module)) {
            return;
        }
        if (!started.add(module)) {
            throw new IllegalStateException(module + " is part of a cycle of imports");
        }
        String source = sources.apply(module);
        IMPORT.matcher(source).results().forEach(found -> add(found.group(2)));
        String exports =
                EXPORT.matcher(source).results().map(ScriptBundle::exportedName).collect(Collectors.joining(", "));
        String linked = IMPORT.matcher(source).replaceAll("const {$1} = modules[\"$2\"];");
        String body = EXPORT.matcher(linked).replaceAll("$1");
        Matcher rest = NOT_UNDERSTOOD.matcher(body);
        if (rest.find()) {
            throw new IllegalStateException(module + " has a kind of " + rest.group() + " that cannot be bundled");
        }
        script.append("modules[\"%s\"] = (() => {\n%sreturn { %s };\n})();\n".formatted(module, body, exports));
        finished.add(module);
    }

    private static String exportedName(MatchResult declaration) {
        return declaration.group(2);
    }
}
