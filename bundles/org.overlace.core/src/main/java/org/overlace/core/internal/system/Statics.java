package org.overlace.core.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.overlace.core.internal.Discretisation;
import org.overlace.core.keys.Configured;
import org.overlace.core.spi.LinearSolver;

/** The assembled equations of a model under its own supports and loads. */
public final class Statics {
  private final LinearSystem system;
  private final Supports supports;
  private final List<LinearSystem.Terms> joints;
  private final Loads loads;
  private final GhostForces ghosts;
  private final boolean mayBeLoose;

  /**
   * Assembles a model.
   *
   * @throws SolveException if the structure is free to move
   */
  public Statics(Discretisation model) {
    this(model, true);
  }

  private Statics(Discretisation model, boolean assembles) {
    system = new LinearSystem(model, model);
    supports = new Supports(system);
    loads = new Loads(system, supports.pointParts());
    if (assembles) {
      assembleBodies(system);
      Traces.hold(system);
    }
    joints = assembles ? assembleJoints(system) : List.of();
    mayBeLoose = assembles && hold();
    ghosts = new GhostForces(system);
  }

  /** Those of a model that has no supports, loads or joints, to recover a field that is known. */
  static Statics unassembled(Discretisation model) {
    return new Statics(model, false);
  }

  /** Completes the supports, refuses free motions, and tells whether it may have missed some. */
  private boolean hold() {
    supports.constrain(joints);
    var motions = new FreeMotions(system);
    new Looseness(system.model(), motions).refuse();
    return motions.mayMissSome();
  }

  /** Adds the bodies and the joints to a system, and gives the terms of each joint. */
  static List<LinearSystem.Terms> assembleStructure(LinearSystem system) {
    assembleBodies(system);
    return assembleJoints(system);
  }

  private static void assembleBodies(LinearSystem system) {
    Stiffness.assemble(system);
    VectorModes.join(system);
  }

  private static List<LinearSystem.Terms> assembleJoints(LinearSystem system) {
    var joints = new ArrayList<LinearSystem.Terms>();
    for (Discretisation.Link link : system.model().links()) {
      LinearSystem.Terms terms = system.newTerms();
      link.joint().assemble(terms);
      joints.add(terms);
    }
    return joints;
  }

  public Equilibrium solve(Configured<LinearSolver> solver, double tolerance) {
    var solving = new SystemSolver(system, ghosts, solver, tolerance);
    if (mayBeLoose) {
      solving.requireRegular();
    }
    Equilibrium state = solving.solve(system.load());
    supports.verify(state);
    return state;
  }

  public LinearSystem system() {
    return system;
  }

  public Supports supports() {
    return supports;
  }

  public Loads loads() {
    return loads;
  }

  /** The terms of the joint with this index among the model's links. */
  public LinearSystem.Terms joint(int index) {
    return joints.get(index);
  }
}
