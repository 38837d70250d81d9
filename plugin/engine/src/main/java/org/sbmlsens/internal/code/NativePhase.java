package org.sbmlsens.internal.code;

/** A part of a step in machine code. It goes through all lanes before the next part begins. */
public sealed interface NativePhase
    permits Pass, Guarded, Repeated, Gather, ScatterAdd, TreeSearch, TreeUpdate {}
