package dev.cutaway.internal.renderer.rendering.layout;

import org.jspecify.annotations.Nullable;

/** What a table keeps of its last layout. While its columns hold, only the rows that have changed need a new one. */
final class TableMemo {
    final TableColumns columns;

    /** Null if the rows have not been laid out, or were stretched. */
    StackMemo.@Nullable Frame frame;

    /** The height of the rows with the spacing around them. */
    double natural;

    TableMemo(TableColumns columns) {
        this.columns = columns;
    }
}
