package dev.cutaway.internal.browser.indexeddb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.storage.StorageUser;
import dev.cutaway.internal.protocol.indexeddb.IdbKey;
import dev.cutaway.internal.protocol.indexeddb.IdbOperation;
import dev.cutaway.internal.protocol.indexeddb.KeyRange;
import dev.cutaway.internal.protocol.indexeddb.StoreSchema;
import dev.cutaway.internal.protocol.indexeddb.TransactionMode;
import dev.cutaway.internal.protocol.messaging.SerializedValue;
import dev.cutaway.internal.protocol.storage.DomString;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What the browser does about calls that no honest renderer makes, and about the quota. */
class SessionTest {
    private static final StorageKey KEY = StorageKey.of(Origin.of("https://a.test"), List.of(), UserContext.ORDINARY);

    private final List<String> kills = new ArrayList<>();

    private record User(StorageKey storageKey, List<String> kills) implements StorageUser {
        @Override
        public boolean evictIfFrozen(Reason reason) {
            return false;
        }

        @Override
        public void killFor(String deed) {
            kills.add(deed);
        }
    }

    @Test
    void aWriteOutsideTheModeOrScopeKillsAndChangesNothing() {
        assertThat(recordsAfter(session -> {
                    session.begin(1, 2, TransactionMode.READONLY, Set.of(1));
                    session.execute(2, new IdbOperation.Delete(1, KeyRange.ALL));
                    session.begin(1, 3, TransactionMode.READWRITE, Set.of(7));
                    session.execute(3, new IdbOperation.Delete(1, KeyRange.ALL));
                    session.begin(1, 4, TransactionMode.READWRITE, Set.of(1));
                    session.execute(4, new IdbOperation.DeleteStore(1));
                    List.of(2, 3, 4).forEach(transaction -> session.commit(transaction, 0));
                }))
                .isEqualTo(1);
        assertThat(kills).hasSize(3);
    }

    @Test
    void aTransactionBeyondTheQuotaIsUndoneWhole() {
        byte[] megabyte = new byte[1 << 20];
        assertThat(recordsAfter(session -> {
                    session.begin(1, 2, TransactionMode.READWRITE, Set.of(1));
                    for (int i = 1; i <= IndexedDb.QUOTA / megabyte.length; i++) {
                        session.execute(2, put(i, megabyte));
                    }
                    session.commit(2, 0);
                }))
                .isEqualTo(1);
        assertThat(kills).isEmpty();
    }

    /** The calls find connection 1 open, to a database whose store 1 has one record. */
    private int recordsAfter(Consumer<Session> calls) {
        try (Simulation simulation = Simulation.builder().start()) {
            return simulation.call(() -> {
                Bucket bucket = new Bucket(KEY);
                Session session = new Session(new Environment(simulation.browser()), new User(KEY, kills), bucket);
                DomString name = new DomString("notes");
                session.open(1, name, Optional.empty());
                session.execute(
                        1, new IdbOperation.DefineStore(new StoreSchema(1, name, Optional.empty(), false, List.of())));
                session.execute(1, put(0, new byte[1]));
                session.commit(1, 0);
                calls.accept(session);
                return bucket.existing()
                        .flatMap(contents -> contents.committed().stores().stream())
                        .mapToInt(store -> store.rows().size())
                        .sum();
            });
        }
    }

    private static IdbOperation put(double key, byte[] value) {
        return new IdbOperation.Put(1, Optional.of(IdbKey.of(key)), new SerializedValue(value, ""), Map.of(), true);
    }
}
