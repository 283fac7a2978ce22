package dev.cutaway.internal.inspector.story;

import static dev.cutaway.internal.inspector.story.Phrases.argument;

import dev.cutaway.formats.Event;
import java.util.Optional;

/** The messages that make a story, and what each says in plain words. All others keep their own names. */
final class MessageBeats {
    private MessageBeats() {}

    static Beat of(Event event) {
        return navigating(event)
                .or(() -> leaving(event))
                .or(() -> betweenFrames(event))
                .or(() -> withServiceWorkers(event))
                .map(caption -> Beat.story(event, caption.strip()))
                .orElseGet(() -> new Beat(event, Depth.MESSAGES, event.name()));
    }

    private static Optional<String> navigating(Event event) {

        return Optional.ofNullable(
                switch (event.name()) {
                    case "NavigationHost.BeginNavigation", "RemoteFrameHost.OpenUrl" ->
                        "Navigate to " + argument(event, "url");
                    case "NavigationHost.GoToEntryAtOffset" -> "Move through history by " + argument(event, "offset");
                    case "NavigationHost.GoToEntryWithKey" -> "Move to a history entry";
                    case "FrameGroup.CreateProvisionalFrame" -> "Prepare an empty frame";
                    case "TrustedURLLoaderFactory.CreateLoaderAndStart", "URLLoaderFactory.CreateLoaderAndStart" ->
                        argument(event, "request");
                    case "URLLoaderClient.OnReceiveRedirect" -> "Redirect " + argument(event, "redirect");
                    case "URLLoaderClient.OnReceiveResponse" -> argument(event, "head");
                    case "URLLoaderClient.OnFailure" -> "Failed: " + argument(event, "error");
                    case "NavigationClient.CommitNavigation" -> "Commit " + argument(event, "url");
                    case "NavigationClient.CommitFailedNavigation" -> "Commit an error page";
                    case "NavigationClient.NavigateToFragment", "NavigationClient.TraverseWithinDocument" ->
                        "Move within the document to " + argument(event, "url");
                    case "NavigationHost.DidCommitSameDocumentNavigation" -> "Now at " + argument(event, "url");
                    case "NavigationClient.CommitNavigation.Reply", "NavigationClient.CommitFailedNavigation.Reply" ->
                        "Committed";
                    case "LocalFrameHost.DidFinishLoad" -> "Loaded";
                    default -> null;
                });
    }

    private static Optional<String> leaving(Event event) {
        return Optional.ofNullable(
                switch (event.name()) {
                    case "LocalFrame.BeforeUnload" -> "Run beforeunload";
                    case "LocalFrameHost.RunDialog" -> "Ask the person";
                    case "FrameGroup.UnloadFrame" -> "Unload the old document";
                    case "FrameGroup.SetPageLifecycleState" ->
                        switch (argument(event, "state")) {
                            case "FROZEN" -> "Freeze the old page";
                            case "RESTORED" -> "Wake the frozen page";
                            default -> "Hide the old page";
                        };
                    default -> null;
                });
    }

    private static Optional<String> betweenFrames(Event event) {
        return Optional.ofNullable(
                switch (event.name()) {
                    case "FrameHost.CreateChildFrame" -> "Here is a new iframe";
                    case "FrameHost.DetachChildFrame" -> "An iframe was removed";
                    case "FrameHost.CreateNewWindow" -> "Open a window";
                    case "NetworkObserver.OnBadMessage" -> "A renderer has lied";
                    case "RemoteFrameHost.CloseWindow" -> "Close the window";
                    case "RemoteFrameHost.RouteMessageEvent" -> "Pass this message on";
                    case "LocalFrame.PostMessageEvent" -> "A message from " + argument(event, "sourceOrigin");
                    default -> null;
                });
    }

    private static Optional<String> withServiceWorkers(Event event) {
        return Optional.ofNullable(
                switch (event.name()) {
                    case "ServiceWorkerContainerHost.Register" -> "Register " + argument(event, "scriptUrl");
                    case "ServiceWorker.InitializeGlobalScope" -> "Start the service worker";
                    case "ServiceWorker.DispatchInstallEvent" -> "Install it";
                    case "ServiceWorker.DispatchActivateEvent" -> "Activate it";
                    case "ServiceWorker.DispatchFetchEventForMainResource" ->
                        "Fetch event: " + argument(event, "request");
                    case "ServiceWorker.DispatchFetchEventForMainResource.Reply" -> "The worker's answer";
                    default -> null;
                });
    }
}
