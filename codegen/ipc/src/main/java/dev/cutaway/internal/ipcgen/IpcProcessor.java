package dev.cutaway.internal.ipcgen;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Writes {@code FooIpc} for each {@code @IpcInterface Foo}, or says what is wrong with it. */
public final class IpcProcessor extends AbstractProcessor {
    private final IdSpace interfaceIds = new IdSpace();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("dev.cutaway.ipc.*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Codecs codecs = new Codecs(processingEnv.getTypeUtils());
        forEachAnnotated(round, IpcNames.IPC_CODEC, codecs::register);
        forEachAnnotated(round, IpcNames.INTERFACE, declaration -> generate(declaration, codecs.copy()));
        return false;
    }

    private void generate(TypeElement declaration, Codecs codecs) {
        for (Object listed : (List<?>)
                Annotations.attribute(declaration, IpcNames.INTERFACE, "codecs").orElse(List.of())) {
            if (((AnnotationValue) listed).getValue() instanceof DeclaredType codec) {
                codecs.register((TypeElement) codec.asElement());
            }
        }
        WireTypes wireTypes = new WireTypes(
                processingEnv, codecs, processingEnv.getElementUtils().getPackageOf(declaration));
        try {
            new BindingsWriter(InterfaceModel.read(declaration, interfaceIds, wireTypes))
                    .write()
                    .writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            throw new IdlException(
                    declaration, "cannot write " + IpcNames.bindingsOf(declaration) + ": " + e.getMessage());
        }
    }

    private void forEachAnnotated(RoundEnvironment round, String annotation, Consumer<TypeElement> action) {
        TypeElement annotationType = processingEnv.getElementUtils().getTypeElement(annotation);
        if (annotationType == null) {
            return;
        }
        for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotationType))) {
            try {
                action.accept(type);
            } catch (IdlException fault) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, fault.getMessage(), fault.element());
            }
        }
    }
}
