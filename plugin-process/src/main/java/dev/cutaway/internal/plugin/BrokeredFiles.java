package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.ipc.Remote;
import dev.cutaway.plugin.PluginFiles;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Files that the browser keeps. The plugin never says whose they are. */
record BrokeredFiles(Remote<PluginServiceHost> browser) implements PluginFiles {
    @Override
    public Optional<byte[]> read(String name) {
        return browser.callSync(host -> host.readFile(name));
    }

    @Override
    public void write(String name, byte[] content) throws IOException {
        Optional<String> refusal = browser.callSync(host -> host.writeFile(name, Optional.of(content)));
        if (refusal.isPresent()) {
            throw new IOException(refusal.get());
        }
    }

    @Override
    public void delete(String name) {
        browser.callSync(host -> host.writeFile(name, Optional.empty()));
    }

    @Override
    public List<String> list() {
        return browser.callSync(PluginServiceHost::listFiles);
    }
}
