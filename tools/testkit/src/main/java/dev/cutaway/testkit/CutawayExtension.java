package dev.cutaway.testkit;

import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;

/** Makes a test's browser, explains its failure, and ends it. */
final class CutawayExtension implements ParameterResolver, TestExecutionExceptionHandler, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(CutawayExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == TestBrowser.class;
    }

    @Override
    public TestBrowser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "Each test has its own TestBrowser: take it in a @Test or @BeforeEach method");
        }
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(TestBrowser.class, key -> newBrowser(context), TestBrowser.class);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Throwable {
        TestBrowser browser = context.getStore(NAMESPACE).get(TestBrowser.class, TestBrowser.class);
        throw browser == null ? failure : browser.explain(failure);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        TestBrowser browser = context.getStore(NAMESPACE).remove(TestBrowser.class, TestBrowser.class);
        if (browser != null) {
            browser.end();
        }
    }

    private static TestBrowser newBrowser(ExtensionContext context) {
        Optional<CutawayTest> test = nearest(context, CutawayTest.class);
        RunOptions options =
                RunOptions.defaults().withModel(test.map(CutawayTest::model).orElse(ProcessModel.CHROMIUM));
        int processLimit = test.map(CutawayTest::processLimit).orElse(0);
        if (processLimit != 0) {
            options = options.withProcessLimit(processLimit);
        }
        if (nearest(context, RealProcesses.class).isEmpty()) {
            long seed = test.map(CutawayTest::seed).orElse(0L);
            options = seed == 0 ? options.withInProcess(true) : options.withSeed(seed);
        }
        List<String> allowed = nearest(context, AllowNotSimulated.class)
                .map(allow -> List.of(allow.value()))
                .orElse(List.of());
        return new TestBrowser(nameOf(context), options, allowed);
    }

    /** Repeated and parameterized tests share a method, and are told apart by their display names. */
    private static String nameOf(ExtensionContext context) {
        String method = context.getRequiredTestClass().getSimpleName() + "."
                + context.getRequiredTestMethod().getName();
        boolean oneOfMany =
                context.getParent().flatMap(ExtensionContext::getTestMethod).isPresent();
        return oneOfMany ? method + " " + context.getDisplayName() : method;
    }

    private static <A extends Annotation> Optional<A> nearest(ExtensionContext context, Class<A> annotation) {
        return AnnotationSupport.findAnnotation(context.getElement(), annotation)
                .or(() -> context.getParent().flatMap(parent -> nearest(parent, annotation)));
    }
}
