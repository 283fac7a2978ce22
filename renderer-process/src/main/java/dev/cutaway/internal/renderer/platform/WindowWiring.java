package dev.cutaway.internal.renderer.platform;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.MissingEvents;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.core.frame.DocumentAutomation;
import dev.cutaway.internal.renderer.core.frame.NavigationObserver;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.frame.WindowHooks;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.modules.automation.AutomatedDocument;
import dev.cutaway.internal.renderer.modules.builtin.PrivilegedApis;
import dev.cutaway.internal.renderer.modules.canvas.HtmlCanvasElement;
import dev.cutaway.internal.renderer.modules.media.element.HtmlAudioElement;
import dev.cutaway.internal.renderer.modules.media.element.HtmlSourceElement;
import dev.cutaway.internal.renderer.modules.media.element.HtmlTrackElement;
import dev.cutaway.internal.renderer.modules.media.element.HtmlVideoElement;
import dev.cutaway.internal.renderer.modules.navigation.NavigationDriver;
import dev.cutaway.internal.renderer.modules.plugin.HtmlEmbedElement;
import dev.cutaway.internal.renderer.modules.privileged.PrivilegedScripts;
import dev.cutaway.internal.renderer.modules.serviceworker.ServiceWorkerLink;
import dev.cutaway.internal.renderer.modules.storage.WindowStorage;
import dev.cutaway.internal.renderer.modules.svg.SvgElements;
import dev.cutaway.internal.renderer.modules.view.LazyLoading;
import dev.cutaway.internal.renderer.modules.view.MouseEventGeometry;
import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.MediaQuery;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.SourceSizes;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.css.Value;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import dev.cutaway.internal.renderer.rendering.widget.Widgets;
import java.util.Optional;

/** Plugs rendering and the modules into every window. A module that only adds interfaces needs no line here. */
public final class WindowWiring implements WindowHooks {
    private final Widgets widgets;

    public WindowWiring(Agent agent) {
        widgets = new Widgets(agent);
    }

    @Override
    public void didCreateDocument(Window window, DocumentInit init) {
        init.serviceWorkers().ifPresent(container -> ServiceWorkerLink.connect(window, container));
        init.privilege().ifPresent(privilege -> PrivilegedApis.install(window, privilege));
        widgets.show(window);
        if (init.privilegedScript().isPresent()) {
            PrivilegedScripts.attach(window, init.privilegedScript().get());
        }
    }

    @Override
    public void whenNearViewport(Element element, Runnable task) {
        LazyLoading.watch(element, task);
    }

    @Override
    public boolean matchesMedia(Document document, String query) {
        return MediaQuery.parse(query).matches(viewportOf(document));
    }

    @Override
    public double sourceSize(Document document, String sizes) {
        return SourceSizes.width(sizes, viewportOf(document));
    }

    private static Size viewportOf(Document document) {
        return FrameView.of(document).map(view -> view.size(Trigger.SCRIPT)).orElse(Size.DEFAULT_FRAME);
    }

    @Override
    public DocumentAutomation automate(Window window) {
        return new AutomatedDocument(window);
    }

    @Override
    public void forgeActorMessage(Window window) {
        PrivilegedScripts.forgeMessage(window);
    }

    @Override
    public NavigationObserver observeNavigations(Window window) {
        return NavigationDriver.of(window);
    }

    @Override
    public void didChangeListeners(Window window, String type) {
        if (window.hasListeners(type)) {
            MissingEvents.didAddListener(window.document(), window, type);
        }
        if (type.equals("storage")) {
            WindowStorage.listen(window);
        }
    }

    @Override
    public Optional<Integer> parseColor(String text) {
        return Property.COLOR.compute(Component.parse(text), Units.ANY) instanceof Value.Color color
                ? Optional.of(color.argb())
                : Optional.empty();
    }

    @Override
    public Point offsetInTarget(MouseEvent click) {
        return MouseEventGeometry.inTarget(click);
    }

    @Override
    public Optional<Element> createElement(Document document, QualifiedName name) {
        return switch (name.localName()) {
            case "audio" -> Optional.of(new HtmlAudioElement(document, name));
            case "video" -> Optional.of(new HtmlVideoElement(document, name));
            case "source" -> Optional.of(new HtmlSourceElement(document, name));
            case "track" -> Optional.of(new HtmlTrackElement(document, name));
            case "canvas" -> Optional.of(new HtmlCanvasElement(document, name));
            case "embed" -> Optional.of(new HtmlEmbedElement(document, name));
            default -> Optional.empty();
        };
    }

    @Override
    public Element createSvgElement(Document document, QualifiedName name) {
        return SvgElements.create(document, name);
    }
}
