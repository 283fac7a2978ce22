package dev.cutaway.internal.renderer.core.loader;

/** A <a href="https://fetch.spec.whatwg.org/#concept-request-client">scope that makes requests</a>: every window and worker. */
public interface FetchClient {
    ResourceFetcher fetcher();
}
