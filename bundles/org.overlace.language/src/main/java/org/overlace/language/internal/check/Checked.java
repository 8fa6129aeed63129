package org.overlace.language.internal.check;

import java.util.List;
import org.overlace.core.problem.Problem;
import org.overlace.core.result.Outcome;
import org.overlace.language.internal.value.Reports;

/**
 * A model without errors, ready to be solved for the last value of each sweep.
 *
 * @param swept the value of each swept param that is one number
 */
public record Checked(
    Problem problem, Reports reports, List<SweepPlan> sweeps, List<Outcome.Report> swept) {}
