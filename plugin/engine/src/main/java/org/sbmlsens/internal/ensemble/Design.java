package org.sbmlsens.internal.ensemble;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.code.Template;
import org.sbmlsens.internal.path.Branching;
import org.sbmlsens.internal.path.Guide;

/** What one sample consists of. Parameters are given by their position in the {@link Subject}. */
public sealed interface Design extends Serializable {
  /** Returns the guide that is recorded along each path, if there is one. */
  default @Nullable Guide guide() {
    return null;
  }

  default Branching branching() {
    Guide guide = guide();
    return guide == null ? Branching.NONE : guide.branching();
  }

  /** Returns the limit's forecast of the leaps that stand for one firing; infinite without one. */
  default double leapsPerFiring() {
    Guide guide = guide();
    return guide == null ? Double.POSITIVE_INFINITY : guide.leapsPerFiring();
  }

  /** Returns how many samples fill a tile, and so cost hardly more than one. */
  default int lanes() {
    return Template.COLUMNS / sides();
  }

  /** Returns 2 for pairs, and 1 for single paths. */
  default int sides() {
    return 1;
  }

  /** One path of the model as it is. */
  record Single(double leapsPerFiring) implements Design {
    public Single() {
      this(Double.POSITIVE_INFINITY);
    }
  }

  /** One path, with Girsanov's weight for each of the parameters. */
  record Weighted(List<Integer> parameters, @Nullable Guide guide) implements Design {
    public Weighted {
      parameters = List.copyOf(parameters);
    }

    public Weighted(List<Integer> parameters) {
      this(parameters, null);
    }
  }

  /**
   * Two paths, with one parameter at two values.
   *
   * @param coupling the name of the coupling
   * @param controlled whether to record the control variates too; not with a guide
   */
  record Paired(
      String coupling,
      int parameter,
      double lower,
      double upper,
      boolean controlled,
      @Nullable Guide guide)
      implements Design {
    public Paired(String coupling, int parameter, double lower, double upper, boolean controlled) {
      this(coupling, parameter, lower, upper, controlled, null);
    }

    @Override
    public int sides() {
      return 2;
    }
  }

  /**
   * Two paths under Anderson's coupling, with many parameters at two values each. Each sample draws
   * for each parameter which path gets the upper one.
   */
  record Joint(List<Move> moves, Guide guide) implements Design {
    public Joint {
      moves = List.copyOf(moves);
    }

    @Override
    public int sides() {
      return 2;
    }
  }

  /** Two values of a parameter. */
  record Move(int parameter, double lower, double upper) implements Serializable {
    public double step() {
      return upper - lower;
    }
  }
}
