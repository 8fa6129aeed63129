package org.overlace.language.ide;

import java.util.List;

/**
 * A statement, or an entry of its block.
 *
 * @param focus what to select when the user goes there
 */
public record OutlineItem(
    Category category,
    String name,
    String detail,
    Span span,
    Span focus,
    List<OutlineItem> children) {}
