package org.sbmlsens.internal.page;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sbmlsens.internal.format.Digits;
import org.sbmlsens.internal.format.Estimates;
import org.sbmlsens.study.Sensitivity;

/** One observable's sensitivities as a table, with a bar and its interval in each row. */
final class RankedBars {
  private RankedBars() {}

  static void write(Markup page, List<Sensitivity> rows) {
    Axis axis = axis(rows);
    page.open("div", "class", "scroll");
    page.open("table", "class", "bars", "style", "--zero:" + percent(axis.fraction(0)));
    page.open("thead").open("tr").element("th", "Parameter").element("th", "Value", "class", "n");
    page.open("th", "class", "axis").open("div");
    for (double tick : axis.ticks()) {
      page.element("span", Axis.label(tick), "style", "left:" + percent(axis.fraction(tick)));
    }
    page.close().close();
    for (String heading : List.of("Normalized", "Sensitivity", "95% interval")) {
      page.element("th", heading, "class", "n");
    }
    page.element("th", "Method").element("th", "").close().close().open("tbody").line();
    for (Sensitivity row : rows) {
      page.open("tr", "class", Effects.isClear(row) ? null : "unsure");
      page.element("td", Effects.parameter(row));
      Frame.number(page, Digits.significant(row.value(), 4));
      bar(page, row, axis);
      Frame.number(page, Effects.hasSize(row) ? Estimates.normalized(row) : "");
      Frame.number(page, Estimates.sensitivity(row));
      Frame.number(page, Estimates.interval(row));
      page.element("td", row.method()).element("td", Effects.note(row)).close().line();
    }
    Frame.endTable(page);
  }

  /** One wide interval about zero must not shrink every real effect, so it may run off the end. */
  private static Axis axis(List<Sensitivity> rows) {
    List<Sensitivity> sized = rows.stream().filter(Effects::hasSize).toList();
    double clear =
        sized.stream()
            .filter(Effects::isClear)
            .flatMapToDouble(RankedBars::ends)
            .map(Math::abs)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return Axis.linear(
        sized.stream()
            .flatMapToDouble(RankedBars::ends)
            .map(end -> Math.max(-2 * clear, Math.min(2 * clear, end))));
  }

  private static void bar(Markup page, Sensitivity row, Axis axis) {
    page.open("td", "class", "bar").open("div");
    if (Effects.hasSize(row)) {
      double[] ends = ends(row).map(axis::fraction).sorted().toArray();
      String kind = !Effects.isClear(row) ? "open" : row.normalized() > 0 ? "up" : "down";
      String extent = span(axis.fraction(0), axis.fraction(row.normalized()));
      page.element("b", "", "class", kind, "style", extent);
      String cut = ((ends[0] < 0 ? "cut-left " : "") + (ends[1] > 1 ? "cut-right" : "")).strip();
      page.element("i", "", "class", cut.isEmpty() ? null : cut, "style", span(ends[0], ends[1]));
    }
    page.close().close();
  }

  private static DoubleStream ends(Sensitivity row) {
    return DoubleStream.of(row.lower(), row.upper()).map(end -> end * row.value() / row.mean());
  }

  private static String span(double one, double other) {
    return "left:" + percent(Math.min(one, other)) + ";right:" + percent(1 - Math.max(one, other));
  }

  private static String percent(double fraction) {
    return LinePlot.pixels(100 * Math.max(0, Math.min(1, fraction))) + "%";
  }
}
