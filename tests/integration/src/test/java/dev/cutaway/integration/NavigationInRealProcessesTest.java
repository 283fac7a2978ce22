package dev.cutaway.integration;

import dev.cutaway.testkit.RealProcesses;

@RealProcesses
class NavigationInRealProcessesTest extends NavigationSequences {}
