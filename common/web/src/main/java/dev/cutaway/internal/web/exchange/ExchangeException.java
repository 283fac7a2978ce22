package dev.cutaway.internal.web.exchange;

/** What is wrong with a signed exchange, as a clause that can follow "since". */
public final class ExchangeException extends Exception {
    private static final long serialVersionUID = 1;

    public ExchangeException(String flaw) {
        super(flaw);
    }

    public String flaw() {
        return String.valueOf(getMessage());
    }

    static void require(boolean sound, String flaw) throws ExchangeException {
        if (!sound) {
            throw new ExchangeException(flaw);
        }
    }
}
