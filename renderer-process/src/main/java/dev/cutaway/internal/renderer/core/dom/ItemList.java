package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import org.jspecify.annotations.Nullable;

/** The {@code length} and {@code item} of a list that scripts can index. */
public interface ItemList extends IndexedProperties {
    @Getter
    default int length() {
        return items().size();
    }

    @Operation
    default @Nullable Object item(int index) {
        return index >= 0 && index < length() ? items().get(index) : null;
    }
}
