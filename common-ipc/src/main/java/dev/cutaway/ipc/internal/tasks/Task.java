package dev.cutaway.ipc.internal.tasks;

/** A queued task. Its order counts across all runners of a scheduler. */
record Task(Runnable body, long cause, long order, boolean urgent) {}
