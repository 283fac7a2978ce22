package dev.cutaway.internal.renderer.modules.obsolete;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Once a way to add a search engine to the browser. */
@WebInterface("External")
final class External extends PlatformObject {
    @Operation("AddSearchProvider")
    void addSearchProvider() {}

    @Operation("IsSearchProviderInstalled")
    void isSearchProviderInstalled() {}
}
