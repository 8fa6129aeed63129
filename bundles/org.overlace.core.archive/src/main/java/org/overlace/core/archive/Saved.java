package org.overlace.core.archive;

import org.overlace.core.result.Outcome;

/** The content of a file of saved results. */
public record Saved(Origin origin, Outcome outcome) {}
