package dev.cutaway.plugin;

/**
 * Native code, as far as a page can tell. A jar offers its modules as a {@link java.util.ServiceLoader} service.
 *
 * <p>An exception that escapes a module ends its process, and the page gets a {@code crash} event.
 */
public interface PluginModule {
    /** The name by which a manifest asks for it, as in <code>{"module": "sine"}</code>. */
    String name();

    /** Makes the instance for one embed element. If this throws, the page gets an {@code error} event. */
    PluginInstance createInstance(PluginHost host);
}
