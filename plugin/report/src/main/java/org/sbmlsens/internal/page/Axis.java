package org.sbmlsens.internal.page;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sbmlsens.internal.format.Digits;

/**
 * A range of values with round ticks.
 *
 * @param from the lowest value; on a logarithmic axis, its logarithm
 * @param to the highest, likewise
 * @param step the distance between ticks, likewise
 * @param isLogarithmic whether each factor of ten takes the same length
 */
record Axis(double from, double to, double step, boolean isLogarithmic) {
  private static final int TICKS = 6;
  private static final double SLACK = 1e-9;

  /** Returns an axis that ends where the values do. */
  static Axis tight(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double from = range.getCount() == 0 ? 0 : range.getMin();
    double to = range.getCount() == 0 ? 1 : range.getMax();
    double magnitude = Math.max(Math.abs(from), Math.abs(to));
    if (to - from <= Math.max(magnitude * 1e-6, Double.MIN_NORMAL)) {
      double margin = magnitude > Double.MIN_NORMAL ? magnitude / 10 : 1;
      to += margin;
      from = from >= 0 ? Math.max(0, from - margin) : from - margin;
    }
    return new Axis(from, to, roundStep(to / TICKS - from / TICKS), false);
  }

  /** Returns an axis that holds the values and zero. */
  static Axis linear(DoubleStream values) {
    Axis tight = tight(DoubleStream.concat(values, DoubleStream.of(0)));
    double margin = tight.to / 25 - tight.from / 25;
    return new Axis(tight.from < 0 ? tight.from - margin : 0, tight.to + margin, tight.step, false);
  }

  /** Returns an axis from one power of ten to another, which holds the positive values. */
  static Axis logarithmic(DoubleStream values) {
    DoubleSummaryStatistics range =
        values.map(Math::log10).filter(Double::isFinite).summaryStatistics();
    double from = range.getCount() == 0 ? 0 : Math.floor(range.getMin());
    double to = Math.max(from + 1, Math.ceil(range.getMax()));
    return new Axis(from, to, Math.ceil((to - from) / (TICKS + 2)), true);
  }

  /** Returns how far along the axis a value is, from 0 to 1; NaN if the axis cannot show it. */
  double fraction(double value) {
    double fraction = ((isLogarithmic ? Math.log10(value) : value) - from) / (to - from);
    return Double.isFinite(fraction) ? fraction : Double.NaN;
  }

  List<Double> ticks() {
    double first = Math.ceil(from / step - SLACK);
    return IntStream.range(0, 2 * TICKS)
        .mapToDouble(i -> (first + i) * step)
        .filter(tick -> tick <= to + SLACK * step)
        .mapToObj(tick -> isLogarithmic ? Math.pow(10, tick) : tick)
        .toList();
  }

  static String label(double tick) {
    return Digits.significant(tick, 8).replace('-', '−');
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double factor = least / power;
    // A tick or two more than wished for reads better than half as many.
    return power * (factor <= 1.2 ? 1 : factor <= 2 ? 2 : factor <= 3 ? 2.5 : factor <= 6 ? 5 : 10);
  }
}
