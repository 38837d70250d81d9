package org.sbmlsens.internal.kernel;

import org.sbmlsens.internal.code.Pass;
import org.sbmlsens.internal.x86.InstructionSet;
import org.sbmlsens.study.Question.Kernel;

/**
 * The direct method on lanes, as machine code that is written for the model. It needs no JIT.
 *
 * @param hasTree whether a firing updates only the rates that it changes, under a tree of sums. If
 *     not, every step computes all, which is quicker up to about a hundred.
 */
public record NativeKernel(boolean hasTree) implements SimulationKernel {
  public static final NativeKernel ALL_RATES = new NativeKernel(false);
  public static final NativeKernel TREE = new NativeKernel(true);

  private static final int MOST_INSTRUCTIONS = 10_000;

  @Override
  public boolean supports(Workload workload) {
    Costs costs = workload.code().costs();
    return workload.isDirect()
        && workload.choice() != Kernel.SCALAR
        && costs.fitsLanes()
        && (hasTree ? costs.fitsNativeTree() : costs.instructions() <= MOST_INSTRUCTIONS);
  }

  @Override
  public boolean runsHere(Workload workload) {
    return !InstructionSet.available().isEmpty() && program(workload).loop.isPresent();
  }

  @Override
  public double costOfFiring(Workload workload, int samples) {
    // Under a vector's worth of samples, lanes idle. The cost must be the same on every machine.
    double idle = Math.max(1, (double) InstructionSet.AVX2.width / samples);
    Costs costs = workload.code().costs();
    return idle
        * (hasTree ? costs.onNativeTree(workload.sides()) : costs.onNativeLanes(workload.sides()));
  }

  @Override
  public KernelBatch.Outcome run(Workload workload, KernelBatch batch) {
    NativeProgram program = program(workload);
    return workload.inGroups(batch, group -> new NativeRun(program, batch, group).run());
  }

  @Override
  public boolean answersTo(Kernel choice) {
    return choice == Kernel.VECTOR;
  }

  @Override
  public String listing(Workload workload) {
    NativeProgram program = program(workload);
    return "One step of all lanes, as machine code:\n"
        + Pass.listing(
            program.step.optional().isEmpty()
                ? program.formulas.callPasses
                : program.step.optional())
        + Pass.listing(program.step.propose())
        + Pass.listing(program.step.fire());
  }

  private NativeProgram program(Workload workload) {
    return workload.code().nativeProgram(workload.sides(), workload.instances(), hasTree);
  }
}
