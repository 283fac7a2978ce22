/**
 * The network service's endpoints, which check what a renderer claims before any work starts. They all run on the
 * process's one sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.service;

import org.jspecify.annotations.NullMarked;
