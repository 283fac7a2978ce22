/**
 * A navigation from {@code beforeunload} to the commit, and the traversal of session history. Read in this order:
 *
 * <ol>
 *   <li>{@code Navigator} starts a navigation, and settles which one a frame follows.
 *   <li>{@code NavigationRequest} is one navigation, with its steps from top to bottom. It calls the rest.
 *   <li>{@code NavigationScreening} says whether a request may go out, and what becomes of a response.
 *   <li>{@code NavigationLoader} gets the response from a {@code NavigationInterceptor} or the network.
 *   <li>{@code PendingDocument} works out the new document, and has {@code HostPicker} find it a renderer.
 *   <li>{@code Committer} hands it to that renderer, checks the answer, and makes it the frame's.
 * </ol>
 *
 * <p>{@code HistoryTraversal} turns Back and Forward into navigations, and {@code SameDocumentNavigator} has those that
 * keep the document. The browser's sequence owns all state; every wait is a callback.
 */
@NullMarked
package dev.cutaway.internal.browser.navigation;

import org.jspecify.annotations.NullMarked;
