package dev.cutaway.internal.simulator.profile;

import static dev.cutaway.internal.simulator.profile.StoredValues.base64;
import static dev.cutaway.internal.simulator.profile.StoredValues.bytes;
import static dev.cutaway.internal.simulator.profile.StoredValues.each;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.indexeddb.SavedDatabase;
import dev.cutaway.internal.protocol.indexeddb.IdbKey;
import dev.cutaway.internal.protocol.indexeddb.IndexSchema;
import dev.cutaway.internal.protocol.indexeddb.KeyPath;
import dev.cutaway.internal.protocol.indexeddb.StoreSchema;
import dev.cutaway.internal.protocol.storage.DomString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The stored form of an IndexedDB database. */
final class DatabaseJson {
    private DatabaseJson() {}

    static JsonObject write(SavedDatabase database) {
        return StoredValues.under(database.key())
                .with("name", database.name().text())
                .with("version", database.version())
                .with(
                        "stores",
                        database.stores().stream().map(DatabaseJson::writeStore).toList());
    }

    static SavedDatabase read(JsonObject json) {
        return new SavedDatabase(
                StoredValues.storageKey(json),
                new DomString(json.string("name")),
                json.longValue("version"),
                each(json, "stores", DatabaseJson::readStore));
    }

    private static JsonObject writeStore(SavedDatabase.Store store) {
        StoreSchema schema = store.schema();
        return JsonObject.empty()
                .with("id", schema.id())
                .with("name", schema.name().text())
                .with(
                        "keyPath",
                        schema.keyPath().map(DatabaseJson::writeKeyPath).orElse(null))
                .with("autoIncrement", schema.autoIncrement())
                .with("lastGeneratedKey", store.lastGeneratedKey())
                .with(
                        "indexes",
                        schema.indexes().stream().map(DatabaseJson::writeIndex).toList())
                .with(
                        "records",
                        store.rows().stream().map(DatabaseJson::writeRow).toList());
    }

    private static SavedDatabase.Store readStore(JsonObject json) {
        StoreSchema schema = new StoreSchema(
                json.intValue("id"),
                new DomString(json.string("name")),
                json.containsKey("keyPath") ? Optional.of(readKeyPath(json)) : Optional.empty(),
                json.flag("autoIncrement"),
                each(json, "indexes", DatabaseJson::readIndex));
        return new SavedDatabase.Store(
                schema, json.longValue("lastGeneratedKey"), each(json, "records", DatabaseJson::readRow));
    }

    private static JsonObject writeIndex(IndexSchema index) {
        return JsonObject.empty()
                .with("id", index.id())
                .with("name", index.name().text())
                .with("keyPath", writeKeyPath(index.keyPath()))
                .with("unique", index.unique())
                .with("multiEntry", index.multiEntry());
    }

    private static IndexSchema readIndex(JsonObject json) {
        return new IndexSchema(
                json.intValue("id"),
                new DomString(json.string("name")),
                readKeyPath(json),
                json.flag("unique"),
                json.flag("multiEntry"));
    }

    private static Object writeKeyPath(KeyPath path) {
        return path.compound() ? path.paths() : path.paths().get(0);
    }

    private static KeyPath readKeyPath(JsonObject owner) {
        return owner.get("keyPath") instanceof String path
                ? new KeyPath(List.of(path), false)
                : new KeyPath(List.copyOf(owner.strings("keyPath")), true);
    }

    private static JsonObject writeRow(SavedDatabase.Row row) {
        Map<String, List<String>> indexKeys = new LinkedHashMap<>();
        row.indexKeys()
                .forEach((id, keys) -> indexKeys.put(
                        id.toString(),
                        keys.stream().map(key -> base64(key.bytes())).toList()));
        return JsonObject.empty()
                .with("key", base64(row.key().bytes()))
                .with("value", base64(row.value()))
                .with("indexKeys", indexKeys);
    }

    private static SavedDatabase.Row readRow(JsonObject json) {
        JsonObject byIndex = json.object("indexKeys");
        Map<Integer, List<IdbKey>> indexKeys = new TreeMap<>();
        for (String id : byIndex.keySet()) {
            indexKeys.put(
                    Integer.valueOf(id),
                    byIndex.strings(id).stream()
                            .map(key -> new IdbKey(bytes(key)))
                            .toList());
        }
        return new SavedDatabase.Row(new IdbKey(bytes(json.string("key"))), bytes(json.string("value")), indexKeys);
    }
}
