package org.lotka.api.analysis;

/** A fault in an analysis's settings: the key to point at, and the cause with its cure. */
public record Mistake(String key, String message) {}
