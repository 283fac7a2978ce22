package dev.cutaway.internal.renderer.core.loader;

import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The <a href="https://w3c.github.io/reporting/#generate-report">reports</a> of one scope. They go to its observers, and to its site. */
public final class ReportQueue {
    /** For each type, as in the standard. */
    private static final int BUFFER_SIZE = 100;

    private final GlobalScope scope;
    private final List<Report> buffer = new ArrayList<>();
    private final Set<Consumer<Report>> observers = new LinkedHashSet<>();

    private ReportQueue(GlobalScope scope) {
        this.scope = scope;
    }

    public static ReportQueue of(GlobalScope scope) {
        return scope.supplements().get(ReportQueue.class, () -> new ReportQueue(scope));
    }

    public void queue(Report report) {
        showToObservers(report);
        if (report.endpoint().isPresent()) {
            LoaderRoutes.of(scope).factory().queueReport(report);
        }
    }

    /** https://w3c.github.io/reporting/#notify-observers */
    public void showToObservers(Report report) {
        List.copyOf(observers).forEach(observer -> observer.accept(report));
        buffer.add(report);
        List<Report> ofType = buffer.stream()
                .filter(each -> each.type().equals(report.type()))
                .toList();
        if (ofType.size() > BUFFER_SIZE) {
            buffer.remove(ofType.get(0));
        }
    }

    /** The latest reports, oldest first. */
    public List<Report> buffered() {
        return List.copyOf(buffer);
    }

    public void addObserver(Consumer<Report> observer) {
        observers.add(observer);
    }

    public void removeObserver(Consumer<Report> observer) {
        observers.remove(observer);
    }
}
