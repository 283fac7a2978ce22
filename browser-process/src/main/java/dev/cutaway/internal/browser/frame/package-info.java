/**
 * The frame trees of all tabs, their documents, and the proxies that keep every renderer's copy in step.
 *
 * <p>A {@code FrameTree} is a tab, a {@code FrameTreeNode} a frame for its whole life, and a {@code RenderFrameHost} one
 * document in it. After {@code FrameFactory} has made a frame, each piece of its state has one owner:
 *
 * <ul>
 *   <li>{@code RenderFrameHost}: its document's URL, origin and policies.
 *   <li>{@code FrameTreeNode}: the window's name and opener.
 *   <li>{@code FrameRegistry}: which hosts there are, and the state that each is in.
 *   <li>{@code FrameSwapper}: which host is a frame's current one.
 *   <li>{@code GroupMirror}: which renderers have a copy of the frames.
 * </ul>
 *
 * <p>All of it lives on the browser's sequence; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.frame;

import org.jspecify.annotations.NullMarked;
