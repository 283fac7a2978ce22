package dev.cutaway.internal.simulation;

/** A child that the browser wants started. No other process of the run has its name or number. */
record Launch(String name, int number, String type, ChildProgram program, Placement placement) {}
