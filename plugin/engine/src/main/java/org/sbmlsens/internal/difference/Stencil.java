package org.sbmlsens.internal.difference;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.sbmlsens.internal.ensemble.Samples;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.TypicalRates;
import org.sbmlsens.internal.statistics.Richardson;
import org.sbmlsens.study.Question.Difference;

/** The two values of a parameter that a finite difference compares. */
public record Stencil(double value, double step, Side side) implements Serializable {
  /** The widest step on one side, as a share of the parameter's scale. */
  private static final double WIDEST_SIDED = 0.1;

  /** Where the step lies. */
  public enum Side {
    BOTH,
    ABOVE,
    BELOW,
    /** On both sides, by the same factor. Rates act as factors, so this has far less bias. */
    GEOMETRIC
  }

  /** Returns the stencil for a step that the user chose. */
  public static Stencil fixed(double value, double step, Difference difference) {
    boolean changesSign = value >= 0 && value - step / 2 < 0;
    boolean isCentered = difference == Difference.CENTERED && !changesSign;
    return new Stencil(value, step, isCentered ? Side.BOTH : Side.ABOVE);
  }

  /** Returns the geometric stencil whose step is a share of a parameter that is not zero. */
  static Stencil geometric(Parameter parameter, double share) {
    return new Stencil(parameter.value(), share * parameter.scale(), Side.GEOMETRIC);
  }

  /**
   * Returns the stencils to try when the step is ours to choose, from this one on. The later ones
   * are for a parameter near the end of its range, such as a fraction of 1.
   */
  public List<Stencil> choices(Parameter parameter, TypicalRates rates) {
    // One side alone has the larger bias, and the wider step must not reach zero.
    double sided = side == Side.GEOMETRIC ? Math.min(step, WIDEST_SIDED * parameter.scale()) : step;
    List<Stencil> all =
        Stream.of(
                this,
                finer(),
                finer().finer(),
                new Stencil(value, sided, value == 0 ? Side.ABOVE : Side.BELOW),
                new Stencil(value, sided, Side.ABOVE))
            .distinct()
            .toList();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isAllowed(parameter, rates)) {
        return all.subList(i, all.size());
      }
    }
    return all;
  }

  /** Whether the rates seem to stay sound at the wider step that goes with this one. */
  boolean isAllowed(Parameter parameter, TypicalRates rates) {
    Stencil widest = coarser();
    return rates.allows(parameter.id(), widest.lower())
        && rates.allows(parameter.id(), widest.upper());
  }

  public double lower() {
    return middle() - (order() == 2 ? step / 2 : side == Side.BELOW ? step : 0);
  }

  public double upper() {
    return middle() + (order() == 2 ? step / 2 : side == Side.ABOVE ? step : 0);
  }

  private double middle() {
    return side == Side.GEOMETRIC ? Math.copySign(Math.hypot(value, step / 2), value) : value;
  }

  /** Returns how far from the value the further end is. */
  double reach() {
    return order() == 2 ? Math.abs(middle() - value) + step / 2 : step;
  }

  /** Returns the power of the step in the bias. */
  int order() {
    return side == Side.BOTH || side == Side.GEOMETRIC ? 2 : 1;
  }

  /** Returns the paths of a pair that best stand for the model as it is. */
  List<Integer> nearestSides() {
    return switch (side) {
      case BOTH, GEOMETRIC -> List.of(Samples.UPPER, Samples.LOWER);
      case ABOVE -> List.of(Samples.LOWER);
      case BELOW -> List.of(Samples.UPPER);
    };
  }

  Stencil with(double otherStep) {
    return new Stencil(value, otherStep, side);
  }

  Stencil finer() {
    return with(step / Richardson.RATIO);
  }

  Stencil coarser() {
    return with(step * Richardson.RATIO);
  }
}
