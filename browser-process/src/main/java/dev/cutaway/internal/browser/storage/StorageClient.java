package dev.cutaway.internal.browser.storage;

import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Origin;

/** What the browser knows of the document that asks for storage. */
public interface StorageClient {
    StorageKey storageKey();

    /** The session storage of the document's tab. */
    StorageAreas sessionStorage();

    /** Whether the lock of the document's process lets it have this origin's data. */
    boolean mayAccess(Origin origin);

    /** Ends the document's process, which has asked for what no honest renderer would. */
    void killForAccessTo(Origin origin, String what);
}
