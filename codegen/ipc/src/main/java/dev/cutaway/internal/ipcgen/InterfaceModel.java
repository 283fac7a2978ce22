package dev.cutaway.internal.ipcgen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** An interface, checked, with all the types that it carries. */
record InterfaceModel(TypeElement declaration, int id, List<MethodModel> methods, WireTypes wireTypes) {
    static InterfaceModel read(TypeElement declaration, IdSpace interfaceIds, WireTypes wireTypes) {
        if (declaration.getKind() != ElementKind.INTERFACE) {
            throw new IdlException(declaration, "@IpcInterface belongs on an interface");
        }
        if (!declaration.getTypeParameters().isEmpty()) {
            throw new IdlException(declaration, "an IPC interface cannot have type parameters");
        }
        if (!declaration.getInterfaces().isEmpty()) {
            throw new IdlException(declaration, "an IPC interface cannot extend another: give each role its own pipe");
        }
        if (declaration.getModifiers().contains(Modifier.PRIVATE)
                || declaration.getModifiers().contains(Modifier.SEALED)) {
            throw new IdlException(
                    declaration, "an IPC interface cannot be private or sealed: its proxy implements it");
        }
        IdSpace methodIds = new IdSpace();
        Set<String> names = new HashSet<>();
        List<MethodModel> methods = new ArrayList<>();
        for (ExecutableElement method : ElementFilter.methodsIn(declaration.getEnclosedElements())) {
            if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
                continue;
            }
            if (!names.add(method.getSimpleName().toString())) {
                throw new IdlException(
                        method, "IPC methods cannot be overloaded: rename one " + method.getSimpleName());
            }
            methods.add(MethodModel.read(method, methodIds, wireTypes));
        }
        return new InterfaceModel(
                declaration, interfaceIds.assign(declaration, declaration.getQualifiedName()), methods, wireTypes);
    }

    int version() {
        int version = wireTypes.highestVersion();
        for (MethodModel method : methods) {
            version = Math.max(
                    version, Math.max(method.minVersion(), method.parameters().version()));
        }
        return version;
    }
}
