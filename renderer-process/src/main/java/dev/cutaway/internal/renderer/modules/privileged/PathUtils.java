package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.IoThread;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsObject;

/** {@code PathUtils}, for the paths of {@code IOUtils}. They have forward slashes on every host. */
final class PathUtils {
    private PathUtils() {}

    static void defineOn(PrivilegedScope scope, JsObject holder) {
        holder.define("profileDir", IoThread.PROFILE);
        holder.define("localProfileDir", IoThread.PROFILE);
        holder.define("tempDir", IoThread.TEMP);
        scope.define(holder, "isAbsolute", arguments -> arguments.text(0).startsWith("/"));
        scope.define(holder, "filename", arguments -> absolute(arguments).replaceFirst("(?s).*/", ""));
        scope.define(holder, "parent", arguments -> {
            String path = absolute(arguments);
            return path.isEmpty() ? null : path.substring(0, Math.max(1, path.lastIndexOf('/')));
        });
        scope.define(holder, "join", arguments -> {
            StringBuilder path = new StringBuilder(absolute(arguments));
            for (int i = 1; i < arguments.values().size(); i++) {
                String name = arguments.text(i);
                if (name.contains("/") || name.equals("..")) {
                    throw new DomException(
                            "OperationError",
                            "PathUtils.join: Could not append to path: NS_ERROR_FILE_UNRECOGNIZED_PATH");
                }
                path.append(name.isEmpty() ? "" : "/").append(name);
            }
            return path.isEmpty() ? "/" : path.toString();
        });
        scope.defineAbsent(
                holder, "PathUtils.", "joinRelative normalize split splitRelative toExtendedWindowsPath toFileURI");
    }

    /** Without a slash at its end. */
    private static String absolute(Arguments arguments) {
        String path = arguments.text(0);
        if (!path.startsWith("/")) {
            throw new DomException(
                    "OperationError",
                    "PathUtils." + arguments.function()
                            + ": Could not initialize path: NS_ERROR_FILE_UNRECOGNIZED_PATH");
        }
        return path.replaceFirst("/+$", "");
    }
}
