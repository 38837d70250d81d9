package org.sbmlsens.internal.x86;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.x86.Operand.Address;
import org.sbmlsens.internal.x86.Operand.VectorRegister;

/**
 * Straight-line code on any number of vectors, which it then fits into the registers. When none is
 * free, the vector that is needed last goes to memory, as in Belady's algorithm.
 */
public final class VectorBlock {
  private final List<Step> steps = new ArrayList<>();

  /** What each address is known to hold. Two different addresses must not overlap. */
  private final Map<Address, Vector> loaded = new HashMap<>();

  private final @Nullable Vector[] registers;
  private final Assembler assembler;
  private final IntFunction<Address> scratch;
  private int scratchUsed;

  /** Doubles that are loaded or computed once. */
  public static final class Vector {
    /** The steps that have yet to read it. */
    private final Deque<Integer> uses = new ArrayDeque<>();

    private @Nullable Address address;
    private @Nullable VectorRegister register;

    private int nextUse() {
      return uses.isEmpty() ? Integer.MAX_VALUE : uses.getFirst();
    }
  }

  /** The sources of an instruction, and what writes it once its turn has come. */
  private record Step(List<Vector> sources, Runnable write) {}

  /**
   * Begins a block.
   *
   * @param scratch gives the n-th place for a vector that loses its register
   */
  public VectorBlock(Assembler assembler, IntFunction<Address> scratch) {
    this.assembler = assembler;
    this.scratch = scratch;
    registers = new Vector[assembler.set.registers];
  }

  public Vector load(Address address) {
    Vector vector = loaded.computeIfAbsent(address, unused -> new Vector());
    vector.address = address;
    return vector;
  }

  public void store(Address address, Vector vector) {
    Vector overwritten = loaded.remove(address);
    add(
        List.of(vector),
        () -> {
          if (overwritten != null && !overwritten.uses.isEmpty()) {
            inRegister(overwritten);
            overwritten.address = null;
          }
          assembler.vector(Avx.STORE, inRegister(vector), address);
          release(vector);
        });
  }

  public Vector apply(Avx instruction, Vector a, Vector b) {
    Vector result = new Vector();
    add(
        List.of(a, b),
        () -> {
          // Only the second source can be read from memory.
          Avx mirrored = a.register == null && a.uses.size() == 1 ? instruction.mirrored() : null;
          VectorRegister first = inRegister(mirrored == null ? a : b);
          Operand second = anywhere(mirrored == null ? b : a);
          release(a, b);
          assembler.vector(
              mirrored == null ? instruction : mirrored, newRegister(result), first, second);
        });
    return result;
  }

  public Vector sqrt(Vector a) {
    Vector result = new Vector();
    add(
        List.of(a),
        () -> {
          Operand source = anywhere(a);
          release(a);
          assembler.vector(Avx.SQRT, newRegister(result), source);
        });
    return result;
  }

  public Vector shift(Avx direction, Vector bits, int distance) {
    Vector result = new Vector();
    add(
        List.of(bits),
        () -> {
          VectorRegister source = inRegister(bits);
          release(bits);
          assembler.shift(direction, newRegister(result), source, distance);
        });
    return result;
  }

  /** Returns, in each lane, the double that an index names in a table. Nothing checks the index. */
  public Vector gather(Address table, Vector index) {
    Vector result = new Vector();
    Vector helper = new Vector();
    add(
        List.of(index, result, helper),
        () -> {
          // All three count as read by this step, so that none takes another's register.
          VectorRegister indexes = inRegister(index);
          VectorRegister target = newRegister(result);
          VectorRegister spare = newRegister(helper);
          release(index, result, helper);
          if (assembler.set == InstructionSet.AVX512) {
            assembler.gather(target, table, indexes);
          } else {
            assembler.gather(target, table, indexes, spare, scratch.apply(scratchUsed++));
          }
        });
    return result;
  }

  /** Chooses lane by lane with AVX-512, in which a comparison does not give a vector. */
  public Vector choose(Avx comparison, Vector a, Vector b, Vector then, Vector otherwise) {
    add(
        List.of(a, b),
        () -> {
          assembler.vector(comparison, Assembler.MASK, inRegister(a), anywhere(b));
          release(a, b);
        });
    return apply(Avx.BLEND_BY_MASK, otherwise, then);
  }

  /** Chooses lane by lane with AVX2. */
  public Vector choose(Vector mask, Vector then, Vector otherwise) {
    Vector result = new Vector();
    add(
        List.of(mask, then, otherwise),
        () -> {
          VectorRegister condition = inRegister(mask);
          VectorRegister first = inRegister(otherwise);
          Operand second = anywhere(then);
          release(mask, then, otherwise);
          assembler.blend(newRegister(result), first, second, condition);
        });
    return result;
  }

  /** Writes the instructions. */
  public void finish() {
    steps.forEach(step -> step.write().run());
  }

  private void add(List<Vector> sources, Runnable write) {
    sources.forEach(source -> source.uses.add(steps.size()));
    steps.add(new Step(sources, write));
  }

  /** A vector that is read for the last time is read where it is. */
  private Operand anywhere(Vector vector) {
    return vector.register == null && vector.uses.size() == 1
        ? Objects.requireNonNull(vector.address)
        : inRegister(vector);
  }

  private VectorRegister inRegister(Vector vector) {
    if (vector.register != null) {
      return vector.register;
    }
    VectorRegister register = newRegister(vector);
    assembler.vector(Avx.LOAD, register, Objects.requireNonNull(vector.address));
    return register;
  }

  private static void release(Vector... sources) {
    for (Vector source : sources) {
      source.uses.remove();
    }
  }

  private VectorRegister newRegister(Vector vector) {
    int best = 0;
    for (int i = 1; i < registers.length; i++) {
      best = nextUse(i) > nextUse(best) ? i : best;
    }
    VectorRegister register = new VectorRegister(best);
    Vector evicted = registers[best];
    if (evicted != null) {
      if (evicted.address == null && !evicted.uses.isEmpty()) {
        evicted.address = scratch.apply(scratchUsed++);
        assembler.vector(Avx.STORE, register, evicted.address);
      }
      evicted.register = null;
    }
    registers[best] = vector;
    vector.register = register;
    return register;
  }

  private int nextUse(int register) {
    Vector vector = registers[register];
    return vector == null ? Integer.MAX_VALUE : vector.nextUse();
  }
}
