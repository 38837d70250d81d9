package org.sbmlsens.internal.x86;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sbmlsens.internal.x86.NativeFunction.ARGUMENTS;
import static org.sbmlsens.internal.x86.NativeFunction.ARRAY;
import static org.sbmlsens.internal.x86.NativeFunction.RESULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.VectorBlock.Vector;

class NativeLoaderTest {
  @BeforeEach
  void needsTheProcessor() {
    assumeFalse(InstructionSet.available().isEmpty());
  }

  private static NativeFunction argument(int position) {
    return NativeLoader.load(
            InstructionSet.AVX2, code -> code.move(RESULT, ARGUMENTS.get(position)))
        .orElseThrow();
  }

  @Test
  void eachFunctionHasItsOwnCodeAndGetsItsArguments() {
    List<NativeFunction> functions = IntStream.range(0, 4).mapToObj(i -> argument(i)).toList();
    assertEquals(
        List.of(5L, -6L, 1L << 40, 8L),
        functions.stream().map(each -> each.call(new double[1], 5, -6, 1L << 40, 8)).toList());
  }

  @Test
  void noFileIsLeftBehind() throws IOException {
    NativeFunction function = argument(0);
    List<String> mapped =
        Files.readAllLines(Path.of("/proc/self/maps")).stream()
            .filter(line -> line.matches(".*/sbmlsens-\\d+\\.so.*"))
            .toList();
    assertFalse(mapped.isEmpty());
    assertTrue(mapped.stream().allMatch(line -> line.endsWith("(deleted)")), mapped.toString());
    assertEquals(3, function.call(new double[1], 3, 0, 0, 0));
  }

  /** Forty vectors are alive at once, and each is overwritten before it is read. */
  @ParameterizedTest
  @EnumSource
  void aBlockKeepsMoreVectorsThanThereAreRegisters(InstructionSet set) {
    assumeTrue(InstructionSet.available().contains(set));
    int count = 40;
    IntFunction<Address> vector = position -> ARRAY.plus(set.width * Double.BYTES * position);
    NativeFunction reverse =
        NativeLoader.load(
                set,
                code -> {
                  VectorBlock block = new VectorBlock(code, n -> vector.apply(count + n));
                  List<Vector> old = new ArrayList<>();
                  for (int i = 0; i < count; i++) {
                    old.add(block.load(vector.apply(i)));
                  }
                  for (int i = 0; i < count; i++) {
                    block.store(
                        vector.apply(i), block.apply(Avx.SUB, old.get(count - 1 - i), old.get(0)));
                  }
                  block.finish();
                })
            .orElseThrow();
    double[] numbers = IntStream.range(0, 3 * set.width * count).mapToDouble(i -> i).toArray();
    reverse.call(numbers, 0, 0, 0, 0);
    for (int i = 0; i < set.width * count; i++) {
      assertEquals(set.width * (count - 1 - i / set.width), numbers[i]);
    }
  }
}
