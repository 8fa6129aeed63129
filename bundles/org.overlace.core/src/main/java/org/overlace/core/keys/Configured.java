package org.overlace.core.keys;

/**
 * A contribution with the values that a model gives its keys.
 *
 * @param word the word that names it in a model
 */
public record Configured<C>(String word, C contribution, Settings settings) {}
