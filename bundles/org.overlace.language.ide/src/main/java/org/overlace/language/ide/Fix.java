package org.overlace.language.ide;

/** A change that mends a problem. */
public record Fix(String label, Span replaced, Snippet snippet) {}
