package dev.cutaway.internal.formats.secrets;

/** How strongly its place suggests that a value is a secret, from least to most. */
enum Suspicion {
    NONE,
    /** In code, {@code token: "identifier"} is no secret; a run of letters and digits is. */
    IF_RANDOM,
    /** In data, a telling name is enough. */
    NAMED,
    /** What a person typed or sent as a password, however short or common. */
    PASSWORD;

    static Suspicion of(String name, Suspicion ifTelling) {
        if (Clues.isTelling(name)) {
            return ifTelling == PASSWORD && !Clues.namesPassword(name) ? NAMED : ifTelling;
        }
        return Clues.isSometimesTelling(name) ? IF_RANDOM : NONE;
    }

    boolean fits(String value) {
        return switch (this) {
            case NONE -> false;
            case IF_RANDOM -> Clues.looksRandom(value);
            case NAMED -> !Clues.isKeyword(value) && !Clues.isPlaceOrTime(value);
            case PASSWORD -> !Clues.isKeyword(value);
        };
    }
}
