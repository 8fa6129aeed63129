package org.overlace.coupling.stabilized.internal;

import java.util.Locale;

/** The paper's three pairs of multipliers and stabilisation. */
enum Variant {
  /** Constant multipliers, with γ h² [λ][μ] on the facets of each cell. */
  JUMP,
  /** Linear multipliers, with γ h⁴ [∇λ]·[∇μ] on the facets of each cell, the rim included. */
  GRADIENT_JUMP,
  /** Linear multipliers, with γ h³ ∇λ·∇μ in each cell. */
  GRADIENT;

  static Variant of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isLinear() {
    return this != JUMP;
  }
}
