package org.overlace.language.internal.check;

import org.overlace.core.problem.Problem;
import org.overlace.language.internal.value.Reports;

/** A model without errors, ready to be solved. */
public record Checked(Problem problem, Reports reports) {}
