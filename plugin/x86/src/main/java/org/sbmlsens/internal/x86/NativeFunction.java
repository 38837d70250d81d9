package org.sbmlsens.internal.x86;

import java.util.List;

/** Machine code that works on an array. Nothing checks that it stays within that array. */
public interface NativeFunction {
  /** Where the code finds the address of the array's first element. */
  Register ARRAY = Register.RAX;

  /** Where it finds the other arguments. It may change any register but the stack pointer. */
  List<Register> ARGUMENTS = List.of(Register.R12, Register.R13, Register.R14, Register.R15);

  /** Where it leaves the result. */
  Register RESULT = Register.RBX;

  /** Runs the code. The garbage collector waits meanwhile, so a call should be short. */
  long call(double[] array, long first, long second, long third, long fourth);
}
