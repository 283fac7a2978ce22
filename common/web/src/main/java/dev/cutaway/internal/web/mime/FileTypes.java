package dev.cutaway.internal.web.mime;

import dev.cutaway.internal.web.text.Ascii;

/** The type of a file, by the end of its name. */
public final class FileTypes {
    private FileTypes() {}

    public static String of(String path) {
        return switch (Ascii.lower(path.substring(path.lastIndexOf('.') + 1))) {
            case "js", "mjs" -> "text/javascript";
            case "css" -> "text/css";
            case "json", "map" -> "application/json";
            case "txt", "md" -> "text/plain; charset=utf-8";
            case "xml" -> "application/xml";
            case "svg" -> "image/svg+xml";
            case "png" -> "image/png";
            case "jpg", "jpeg" -> "image/jpeg";
            case "gif" -> "image/gif";
            case "webp" -> "image/webp";
            case "ico" -> "image/x-icon";
            case "woff2" -> "font/woff2";
            case "wav" -> "audio/wav";
            case "mp4" -> "video/mp4";
            case "wasm" -> "application/wasm";
            case "pdf" -> "application/pdf";
            case "zip" -> "application/zip";
            default -> "text/html; charset=utf-8";
        };
    }
}
