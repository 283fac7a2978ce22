package dev.cutaway.internal.cli;

import dev.cutaway.internal.inspector.text.Plain;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line that says where a run is, and for how long it has been there. The next output replaces it. */
final class Progress {
    private final PrintWriter terminal;
    private final Timer timer = new Timer("cutaway-progress", true);
    private @Nullable TimerTask ticker;
    private int length;

    Progress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** An empty status clears the line. */
    synchronized void show(String status) {
        if (ticker != null) {
            ticker.cancel();
            ticker = null;
        }
        draw(Plain.line(status));
        if (!status.isEmpty()) {
            ticker = new TimerTask() {
                private int seconds;

                @Override
                public void run() {
                    tick(this, Plain.line(status) + ", " + ++seconds + " s");
                }
            };
            timer.scheduleAtFixedRate(ticker, 1000, 1000);
        }
    }

    private synchronized void tick(TimerTask from, String line) {
        if (from.equals(ticker)) {
            draw(line);
        }
    }

    private void draw(String line) {
        if (length > 0 || !line.isEmpty()) {
            terminal.print("\r" + " ".repeat(length) + "\r" + line);
            terminal.flush();
            length = line.length();
        }
    }
}
