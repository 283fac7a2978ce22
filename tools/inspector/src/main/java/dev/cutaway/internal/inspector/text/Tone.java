package dev.cutaway.internal.inspector.text;

import java.util.List;

/** What a piece of text is, which a terminal shows by colour. */
enum Tone {
    PLAIN(""),
    STRONG("1"),
    QUIET("2"),
    BAD("1;31"),
    CAUTION("33"),
    BLUE("34"),
    YELLOW("33"),
    GREEN("32"),
    MAGENTA("35"),
    CYAN("36");

    private static final List<Tone> RENDERERS = List.of(BLUE, YELLOW, GREEN, MAGENTA, CYAN);

    private final String code;

    Tone(String code) {
        this.code = code;
    }

    /** Each renderer has a colour, as in the HTML inspector; other processes have none. */
    static Tone ofProcess(String name) {
        return name.matches("R[1-9]\\d{0,8}")
                ? RENDERERS.get((Integer.parseInt(name.substring(1)) - 1) % RENDERERS.size())
                : PLAIN;
    }

    // https://ecma-international.org/publications-and-standards/standards/ecma-48/ (8.3.117, SGR)
    String paint(String text) {
        return code.isEmpty() || text.isBlank() ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
    }
}
