package dev.cutaway.internal.renderer.rendering.paint;

/** Why some content is rastered apart from the rest. */
public enum LayerReason {
    SCROLLS("it can scroll, and the compositor moves it without painting again"),
    FIXED("it is fixed, and must stay put while the page scrolls"),
    ANIMATED("the compositor animates its transform or opacity"),
    WILL_CHANGE("will-change asks for a layer"),
    OTHER_PROCESS("another process draws it"),
    SCROLLBAR("the compositor moves its thumb"),
    OVERLAP("it is painted after another layer, and may overlap it");

    private final String why;

    LayerReason(String why) {
        this.why = why;
    }

    public String why() {
        return why;
    }
}
