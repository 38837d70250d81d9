package org.sbmlsens.internal.ensemble;

import java.io.Serializable;
import java.util.List;

/** What one sample consists of. Parameters are given by their position in the {@link Subject}. */
public sealed interface Design extends Serializable {

  /** One path of the model as it is. */
  record Single() implements Design {}

  /** One path, with Girsanov's weight for each of the parameters. */
  record Weighted(List<Integer> parameters) implements Design {
    public Weighted {
      parameters = List.copyOf(parameters);
    }
  }

  /**
   * Two paths, with one parameter at two values.
   *
   * @param coupling the name of the coupling
   * @param controlled whether to record the control variates too
   */
  record Paired(String coupling, int parameter, double lower, double upper, boolean controlled)
      implements Design {}
}
