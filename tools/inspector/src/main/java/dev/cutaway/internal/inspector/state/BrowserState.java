package dev.cutaway.internal.inspector.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser at one moment. Ids are those of the trace: R1, F1, H1, S1. */
public record BrowserState(
        List<ProcessState> processes, List<Tab> tabs, List<Frame> frames, List<Host> hosts, List<Proxy> proxies) {

    /** A process stays listed after its end, with the way it ended. */
    public record ProcessState(String name, Optional<String> lock, Optional<String> exit, boolean hung) {}

    /** A tab with its session history. */
    public record Tab(int tab, Optional<Integer> opener, boolean active, int index, List<String> entries) {}

    /** A FrameTreeNode. It belongs to one document of its parent, which may be in the back/forward cache. */
    public record Frame(String frame, int tab, Optional<String> parent, Optional<String> parentHost, String name) {}

    /** A SiteInstance: one site within one BrowsingInstance. */
    public record SiteInstance(String id, String site, String browsingInstance) {}

    /** A RenderFrameHost: the browser's side of one document of a frame. */
    public record Host(
            String host,
            String frame,
            String process,
            SiteInstance siteInstance,
            String state,
            String url,
            boolean error) {

        /** Whether its frame shows it, if only as a crash. */
        public boolean isCurrent() {
            return state.equals("active") || state.equals("crashed");
        }

        public boolean isSpeculative() {
            return state.equals("speculative") || state.equals("pendingCommit");
        }

        Host withState(String next) {
            return new Host(host, frame, process, siteInstance, next, url, error);
        }

        /** A new tab's SiteInstance gets its site only with its first document. */
        Host withDocument(String committed, String site, boolean isErrorPage) {
            SiteInstance assigned = new SiteInstance(siteInstance.id(), site, siteInstance.browsingInstance());
            return new Host(host, frame, process, assigned, state, committed, isErrorPage);
        }
    }

    /** What stands in for a frame in a process that does not hold it. */
    public record Proxy(String frame, String process) {}

    public Optional<Frame> mainFrame(int tab) {
        return frames.stream()
                .filter(frame -> frame.tab() == tab && frame.parent().isEmpty())
                .findFirst();
    }

    public Stream<Host> hostsOf(Frame frame) {
        return hosts.stream().filter(host -> host.frame().equals(frame.frame()));
    }

    public Optional<Host> currentHost(Frame frame) {
        return hostsOf(frame).filter(Host::isCurrent).findFirst();
    }

    /** The frames within the document that a frame now shows. */
    public List<Frame> children(Frame parent) {
        Optional<String> document = currentHost(parent).map(Host::host);
        return frames.stream()
                .filter(frame -> frame.parent().equals(Optional.of(parent.frame())))
                .filter(frame ->
                        frame.parentHost().isEmpty() || frame.parentHost().equals(document))
                .toList();
    }
}
