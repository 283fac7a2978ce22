package dev.cutaway.integration;

class NavigationInOneJvmTest extends NavigationSequences {}
