package dev.cutaway.internal.protocol.storage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The contents of one storage area, with the rules that the browser and each renderer's copy share. */
public final class StorageItems {
    /** How many characters the keys and values may have together, as in Chromium. */
    public static final int QUOTA = 5 * 1024 * 1024;

    private final Map<String, String> items = new LinkedHashMap<>();
    private long used;

    public StorageItems(Map<String, String> initial) {
        items.putAll(initial);
        initial.forEach((key, value) -> used += key.length() + value.length());
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(items.get(key));
    }

    public int size() {
        return items.size();
    }

    public List<String> keys() {
        return List.copyOf(items.keySet());
    }

    public Map<String, String> snapshot() {
        return new LinkedHashMap<>(items);
    }

    public boolean isChangedBy(StorageMutation mutation) {
        return mutation.key().map(key -> !get(key).equals(mutation.newValue())).orElse(!items.isEmpty());
    }

    public boolean hasRoomFor(StorageMutation mutation) {
        long growth = growth(mutation);
        return growth <= 0 || used + growth <= QUOTA;
    }

    /** Makes the change, and returns the value that its key had. */
    public Optional<String> apply(StorageMutation mutation) {
        used += growth(mutation);
        if (mutation.key().isEmpty()) {
            items.clear();
            return Optional.empty();
        }
        String key = mutation.key().get();
        return Optional.ofNullable(
                mutation.newValue().isPresent()
                        ? items.put(key, mutation.newValue().get())
                        : items.remove(key));
    }

    @Override
    public String toString() {
        return items.toString();
    }

    private long growth(StorageMutation mutation) {
        return mutation.key()
                .map(key -> cost(key, mutation.newValue()) - cost(key, get(key)))
                .orElse(-used);
    }

    private static long cost(String key, Optional<String> value) {
        return value.map(text -> key.length() + text.length()).orElse(0);
    }
}
