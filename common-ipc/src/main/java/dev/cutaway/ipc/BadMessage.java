package dev.cutaway.ipc;

/** A message that a process refused: who sent it, and what was wrong with it. */
public record BadMessage(String sender, String problem) {}
