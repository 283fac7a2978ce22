package dev.cutaway.ipc.internal.socket;

import java.nio.file.Path;

/** All that a process needs to join a broker, once. */
public record Credentials(String name, int number, String broker, Secret secret, Path folder) {
    /** The environment variable that carries them, since any user can read a command line. */
    public static final String VARIABLE = "CUTAWAY_IPC_INVITATION";

    private static final int PARTS = 5;

    /** Reads what {@link #encode} wrote. */
    public static Credentials decode(String text) {
        String[] parts = text.split(" ", PARTS);
        try {
            if (parts.length == PARTS) {
                return new Credentials(
                        parts[0], Integer.parseInt(parts[1]), parts[2], Secret.fromHex(parts[3]), Path.of(parts[4]));
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("this is not the code of an invitation", e);
        }
        throw new IllegalArgumentException("this is not the code of an invitation");
    }

    /** One line of text. */
    public String encode() {
        return String.join(" ", name, Integer.toString(number), broker, secret.toHex(), folder.toString());
    }
}
