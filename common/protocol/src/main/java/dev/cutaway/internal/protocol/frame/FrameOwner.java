package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.web.policy.ContainerPolicy;
import dev.cutaway.internal.web.policy.SandboxFlags;

/**
 * The attributes of an iframe element. {@code sandbox} and {@code allow} count from the next navigation.
 *
 * @param sandbox the attribute's own flags, without those of the parent document
 */
public record FrameOwner(String name, SandboxFlags sandbox, ContainerPolicy allow) {}
