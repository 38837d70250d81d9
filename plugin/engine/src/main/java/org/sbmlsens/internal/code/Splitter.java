package org.sbmlsens.internal.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts code into short passes. The JIT ignores a very long method, and in a merely long one it
 * stops inlining, after which every vector is an object on the heap.
 */
public final class Splitter {
  private static final int UNUSED = -1;

  private final List<Value> code;
  private final Rows rows;
  private final int[] lastUse;

  /** The loads that cannot be repeated where they are used, since their row has changed by then. */
  private final BitSet pinned = new BitSet();

  private final Map<Value, Integer> homes = new HashMap<>();
  private final List<Value> spilled = new ArrayList<>();

  private Splitter(Code source, Rows rows) {
    code = source.instructions;
    this.rows = rows;
    lastUse = new int[code.size()];
    Arrays.fill(lastUse, UNUSED);
    Map<Long, Integer> stores = new HashMap<>();
    for (int i = code.size() - 1; i >= 0; i--) {
      Value value = code.get(i);
      long row = value.immediate;
      if (value.opcode.writes()) {
        lastUse[i] = i;
        stores.put(row, i);
      }
      pinned.set(
          i, value.opcode == Opcode.LOAD && lastUse[i] > stores.getOrDefault(row, code.size()));
      if (lastUse[i] != UNUSED) {
        for (Value argument : value.arguments) {
          lastUse[argument.position] = Math.max(lastUse[argument.position], i);
        }
      }
    }
  }

  /** Returns passes of at most about {@code longest} instructions, without those nobody needs. */
  public static List<Pass> split(Code code, int longest, Rows rows) {
    return new Splitter(code, rows).split(longest);
  }

  /** Returns code as one pass, which needs no rows beyond those that it names. */
  public static Pass whole(Code code) {
    return split(code, Integer.MAX_VALUE, new Rows(0)).get(0);
  }

  private List<Pass> split(int longest) {
    List<Value> work = new ArrayList<>();
    for (Value value : code) {
      if (lastUse[value.position] != UNUSED && !isRepeatable(value)) {
        work.add(value);
      }
    }
    int[] alive = work.size() > longest ? aliveAfterEach() : new int[0];
    List<Pass> passes = new ArrayList<>();
    for (int start = 0; start < work.size(); ) {
      int left = work.size() - start;
      // Passes of about equal length spare a last one with next to nothing in it.
      int length = left / ((left - 1) / longest + 1);
      int end = start + length;
      // Of the places near there, cut where the fewest values have to cross.
      for (int other = start + longest; length < left && other > start + length * 3 / 4; other--) {
        if (alive[work.get(other - 1).position] < alive[work.get(end - 1).position]) {
          end = other;
        }
      }
      passes.add(pass(work.subList(start, end)));
      start = end;
    }
    return passes;
  }

  private boolean isRepeatable(Value value) {
    return value.arguments.isEmpty() && !pinned.get(value.position);
  }

  private int[] aliveAfterEach() {
    int[] alive = new int[code.size()];
    for (Value value : code) {
      if (lastUse[value.position] != UNUSED && !isRepeatable(value)) {
        alive[value.position]++;
        alive[lastUse[value.position]]--;
      }
    }
    for (int i = 1; i < alive.length; i++) {
      alive[i] += alive[i - 1];
    }
    return alive;
  }

  private Pass pass(List<Value> work) {
    int first = work.get(0).position;
    int last = work.get(work.size() - 1).position;
    for (Value value : work) {
      if (value.opcode == Opcode.STORE && value.arguments.get(0).position >= first) {
        homes.putIfAbsent(value.arguments.get(0), (int) value.immediate);
      }
    }
    Pass pass = new Pass();
    Map<Value, Value> copies = new HashMap<>();
    for (Value value : work) {
      List<Value> arguments = new ArrayList<>();
      for (Value argument : value.arguments) {
        arguments.add(copies.computeIfAbsent(argument, absent -> fetch(pass, absent)));
      }
      Value copy = pass.add(value.opcode, value.isBits, value.immediate, arguments);
      copies.put(value, copy);
      if (lastUse[value.position] > last && !homes.containsKey(value)) {
        pass.add(Opcode.STORE, value.isBits, spill(value, first), List.of(copy));
      }
    }
    return pass;
  }

  private Value fetch(Pass pass, Value value) {
    return isRepeatable(value)
        ? pass.add(value.opcode, value.isBits, value.immediate, List.of())
        : pass.add(Opcode.LOAD, value.isBits, homes.getOrDefault(value, UNUSED), List.of());
  }

  /** Finds a scratch row whose value no instruction from {@code now} on needs. */
  private int spill(Value value, int now) {
    int free = 0;
    while (free < spilled.size() && lastUse[spilled.get(free).position] >= now) {
      free++;
    }
    if (free == spilled.size()) {
      spilled.add(value);
    } else {
      spilled.set(free, value);
    }
    int row = rows.scratch(free);
    homes.put(value, row);
    return row;
  }
}
