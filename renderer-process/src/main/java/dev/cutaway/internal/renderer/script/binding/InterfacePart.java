package dev.cutaway.internal.renderer.script.binding;

/** An interface's own members, a mixin or a partial interface. */
public record InterfacePart(Binding binding, Availability availability) {}
