package dev.cutaway.internal.plugin;

import dev.cutaway.internal.plugin.bundled.DownloadModule;
import dev.cutaway.internal.plugin.bundled.SineModule;
import dev.cutaway.internal.plugin.bundled.SketchModule;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.plugin.PluginModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.jar.JarFile;

/** Finds a module among the bundled ones and in the jars that the user has named. There is no third place. */
public final class Modules {
    private static final String SERVICE_FILE = "META-INF/services/" + PluginModule.class.getName();

    private Modules() {}

    /** Throws {@link IllegalArgumentException} unless the file is a jar that offers modules. It runs none of its code. */
    public static void checkJar(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file " + file);
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            if (jar.getEntry(SERVICE_FILE) == null) {
                throw new IllegalArgumentException(file + " offers no module: it has no " + SERVICE_FILE);
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(file + " cannot be read as a jar", e);
        }
    }

    static Map<String, PluginModule> available(ProcessContext process, List<String> jars) {
        Map<String, PluginModule> modules = new TreeMap<>();
        for (PluginModule module : List.of(new DownloadModule(), new SineModule(), new SketchModule())) {
            modules.put(module.name(), module);
        }
        for (String jar : jars) {
            ClassLoader loader = open(process, jar);

            ServiceLoader.load(PluginModule.class, loader).forEach(module -> modules.put(module.name(), module));
        }
        return modules;
    }

    private static ClassLoader open(ProcessContext process, String jar) {
        try {
            URLClassLoader loader =
                    new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()}, PluginModule.class.getClassLoader()) {
                        /** The parent's class path may list modules too, which the user has not named. */
                        @Override
                        public Enumeration<URL> getResources(String name) throws IOException {
                            return name.equals(SERVICE_FILE) ? findResources(name) : super.getResources(name);
                        }
                    };
            process.onExit(() -> close(loader));
            return loader;
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(URLClassLoader loader) {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
