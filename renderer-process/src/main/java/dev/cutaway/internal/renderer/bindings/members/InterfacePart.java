package dev.cutaway.internal.renderer.bindings.members;

/** An interface's own members, a mixin or a partial interface. */
public record InterfacePart(Binding binding, Availability availability) {}
