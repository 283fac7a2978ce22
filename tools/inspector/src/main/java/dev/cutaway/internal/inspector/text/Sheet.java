package dev.cutaway.internal.inspector.text;

/** Text being set: it wraps and colours, and everything written to it is made {@link Plain} first. */
final class Sheet {
    private static final int NARROWEST_COLUMN = 24;

    private final TextStyle style;
    private final StringBuilder text = new StringBuilder();
    private int column;

    Sheet(TextStyle style) {
        this.style = style;
    }

    Sheet put(String words) {
        return put(Tone.PLAIN, words);
    }

    Sheet put(Tone tone, String words) {
        return append(tone, Plain.line(words));
    }

    /** Moves to a column, or one space on if the line is past it already. */
    Sheet tab(int target) {
        return append(Tone.PLAIN, " ".repeat(Math.max(target - column, column == 0 ? 0 : 1)));
    }

    /** Writes words that wrap, with each further line starting at {@code indent}. A word is never broken. */
    Sheet flow(Tone tone, String words, int indent) {
        int limit = Math.max(style.width(), indent + NARROWEST_COLUMN);
        StringBuilder run = new StringBuilder();
        for (String word : Plain.line(words).split(" ", -1)) {
            int end = column + run.length() + word.length();
            if (end > limit && !word.isEmpty() && column + run.length() > indent) {
                append(tone, run.toString().stripTrailing()).end().tab(indent);
                run.setLength(0);
            }
            run.append(word).append(' ');
        }
        return append(tone, run.substring(0, run.length() - 1));
    }

    /** Writes each of the text's lines as a wrapped line of its own. */
    Sheet paragraphs(Tone tone, String words, int indent) {
        words.strip()
                .lines()
                .forEach(line -> (line.isBlank() ? this : tab(indent).flow(tone, line, indent)).end());
        return this;
    }

    Sheet end() {
        while (column > 0 && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
            column--;
        }
        text.append('\n');
        column = 0;
        return this;
    }

    private Sheet append(Tone tone, String plain) {
        text.append(style.colour() ? tone.paint(plain) : plain);
        column += plain.codePointCount(0, plain.length());
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
