package dev.cutaway.internal.protocol.storage;

import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * One change to a storage area, in the terms of a {@code storage} event.
 *
 * @param key empty to clear the area
 * @param newValue empty to remove the key
 * @param source the document that made the change
 */
public record StorageMutation(Optional<String> key, Optional<String> newValue, Url source) {
    @Override
    public String toString() {
        return key.map(name ->
                        newValue.map(value -> "set " + name + " = " + value).orElse("remove " + name))
                .orElse("clear");
    }
}
