package org.overlace.language.ide;

import java.nio.file.Path;

/**
 * Where a name or a path leads.
 *
 * @param source the name or the path itself
 * @param target in the other file; empty and at its start if the whole file is meant
 */
public record Link(Span source, Path file, Span target) {}
