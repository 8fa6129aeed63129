package org.overlace.linalg.internal.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the kernel that suits this virtual machine and the amount of work. */
public final class Kernels {
  /**
   * The vector kernel is very slow until the optimising compiler has reached it. The plain kernel
   * does about this many operations in that time.
   */
  public static final long WARM_UP_OPERATIONS = 2_000_000_000L;

  private static final Kernel PLAIN = new PlainKernel();

  private Kernels() {}

  /** The kernel that runs anywhere. */
  public static Kernel plain() {
    return PLAIN;
  }

  /** The vector kernel where it is available and fast, or else the plain one. */
  public static Kernel fastest() {
    return Fastest.KERNEL;
  }

  /** The kernel that ends a job of this size soonest in a fresh virtual machine. */
  public static Kernel forOperations(double operations) {
    return operations < WARM_UP_OPERATIONS ? plain() : fastest();
  }

  /** Holds the choice, so that small jobs never pay for loading the Vector API. */
  private static final class Fastest {
    static final Kernel KERNEL = choose();

    private static Kernel choose() {
      try {
        return VectorKernel.hasVectors() && compilesVectors() ? new VectorKernel() : PLAIN;
      } catch (LinkageError | IllegalArgumentException unavailable) {
        // The incubator module was not added, or this virtual machine is not HotSpot.
        return PLAIN;
      }
    }

    /**
     * Without hardware FMA or the optimising compiler, vectors are emulated a hundredfold slower.
     */
    private static boolean compilesVectors() {
      var machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return machine != null
          && machine.getVMOption("UseFMA").getValue().equals("true")
          && machine.getVMOption("UseCompiler").getValue().equals("true")
          && machine.getVMOption("TieredStopAtLevel").getValue().equals("4");
    }
  }
}
