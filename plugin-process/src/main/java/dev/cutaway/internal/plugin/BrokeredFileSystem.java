package dev.cutaway.internal.plugin;

import dev.cutaway.internal.protocol.plugin.FileAnswer;
import dev.cutaway.internal.protocol.plugin.FileCall;
import dev.cutaway.internal.protocol.plugin.PluginServiceHost;
import dev.cutaway.ipc.Remote;
import dev.cutaway.plugin.PluginFileException;
import dev.cutaway.plugin.PluginFileSystem;
import java.util.List;
import java.util.Optional;

/** A file system that the browser keeps. The module waits for each answer, as Pepper's blocking calls did. */
record BrokeredFileSystem(Remote<PluginServiceHost> browser, boolean persistent) implements PluginFileSystem {
    /** No file system has a larger quota, and a message must stay below the pipe's limit. */
    private static final int LARGEST_WRITE = 16 << 20;

    @Override
    public Optional<Entry> find(String path) throws PluginFileException {
        return entries(new FileCall.Find(path)).stream().findFirst();
    }

    @Override
    public List<Entry> list(String directory) throws PluginFileException {
        return entries(new FileCall.ListDirectory(directory));
    }

    @Override
    public byte[] read(String path) throws PluginFileException {
        return read(path, 0, Integer.MAX_VALUE);
    }

    @Override
    public byte[] read(String path, long offset, int length) throws PluginFileException {
        return ((FileAnswer.Content) call(new FileCall.Read(path, offset, length))).bytes();
    }

    @Override
    public void write(String path, byte[] content) throws PluginFileException {
        call(new FileCall.Write(path, Optional.empty(), checked(content)));
    }

    @Override
    public void write(String path, long offset, byte[] content) throws PluginFileException {
        call(new FileCall.Write(path, Optional.of(offset), checked(content)));
    }

    @Override
    public void makeDirectory(String path) throws PluginFileException {
        call(new FileCall.MakeDirectory(path));
    }

    @Override
    public void rename(String from, String to) throws PluginFileException {
        call(new FileCall.Rename(from, to));
    }

    @Override
    public void delete(String path) throws PluginFileException {
        call(new FileCall.Delete(path));
    }

    @Override
    public long usage() throws PluginFileException {
        return ((FileAnswer.Space) call(new FileCall.Measure())).usage();
    }

    @Override
    public long quota() throws PluginFileException {
        return ((FileAnswer.Space) call(new FileCall.Measure())).quota();
    }

    private static byte[] checked(byte[] content) throws PluginFileException {
        if (content.length > LARGEST_WRITE) {
            throw new PluginFileException(
                    PluginFileException.Code.NO_QUOTA, "no quota is large enough for " + content.length + " bytes");
        }
        return content;
    }

    private List<Entry> entries(FileCall call) throws PluginFileException {
        return ((FileAnswer.Entries) call(call))
                .entries().stream()
                        .map(entry -> new Entry(entry.name(), entry.directory(), entry.size()))
                        .toList();
    }

    private FileAnswer call(FileCall call) throws PluginFileException {
        FileAnswer answer = browser.callSync(host -> host.callFileSystem(persistent, call));
        if (answer instanceof FileAnswer.Refused refused) {
            throw new PluginFileException(
                    PluginFileException.Code.valueOf(refused.fault().name()), refused.why());
        }
        return answer;
    }
}
