package dev.cutaway.internal.browser.privileged;

/** Why a call of {@code IOUtils} fails, under the name of its {@code DOMException}. */
final class IoRefusal extends Exception {
    private static final long serialVersionUID = 1;

    private final String name;

    IoRefusal(String name, String problem) {
        super(problem, null, false, false);
        this.name = name;
    }

    String name() {
        return name;
    }
}
