package org.sbmlsens.internal.page;

import static java.util.Comparator.comparingDouble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.format.Digits;
import org.sbmlsens.internal.format.Estimates;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** The normalised sensitivities at one time, with parameters down and observables across. */
final class HeatMap {
  private static final int MOST_PARAMETERS = 50;
  private static final int MOST_OBSERVABLES = 40;
  private static final int MOST_LEVEL_HEADINGS = 6;

  /** The sizes that the colours stand for. They are fixed, so that reports can be compared. */
  private static final double[] LEVELS = {0.03, 0.1, 0.3, 1, 3};

  /** A colour reaches halfway down to the next, or the common size 1 would fall on an edge. */
  private static final double REACH = 0.55;

  /** What a cell has when it has no number. */
  private enum Mark {
    NEAR_ZERO("≈0", "cannot be told from zero"),
    UNRESOLVED("?", "too few paths showed an effect"),
    ZERO("·", "zero, by the network's structure"),
    UP("↑", "a rise, where the value or the mean is 0"),
    DOWN("↓", "a fall, where the value or the mean is 0");

    private final String sign;
    private final String meaning;

    Mark(String sign, String meaning) {
      this.sign = sign;
      this.meaning = meaning;
    }

    static @Nullable Mark of(Sensitivity result) {
      if (result.status() == Status.ZERO) {
        return ZERO;
      }
      if (!Effects.isClear(result)) {
        return Estimates.hasInterval(result) ? NEAR_ZERO : UNRESOLVED;
      }
      return Effects.hasSize(result) ? null : result.sensitivity() > 0 ? UP : DOWN;
    }

    @Nullable String style() {
      return this == NEAR_ZERO || this == UNRESOLVED ? "hatched" : null;
    }
  }

  private HeatMap() {}

  /**
   * Writes the map; an observable with an anchor links to it. Rows and columns that are all zero
   * are only named.
   */
  static void write(Markup page, List<Sensitivity> results, Map<String, String> anchors) {
    Map<String, String> idle = allZero(results, Sensitivity::parameter, Effects::parameter);
    Map<String, String> fixed = allZero(results, Sensitivity::observable, Effects::observable);
    List<Sensitivity> rest =
        results.stream()
            .filter(it -> !idle.containsKey(it.parameter()) && !fixed.containsKey(it.observable()))
            .toList();
    if (!rest.isEmpty()) {
      table(page, rest, anchors);
    }
    Report.names(page, "Parameters that reach no observable", List.copyOf(idle.values()));
    Report.names(page, "Observables that no parameter reaches", List.copyOf(fixed.values()));
  }

  /** Returns, by id, the labels of those whose every result is a proven zero. */
  private static Map<String, String> allZero(
      List<Sensitivity> results,
      Function<Sensitivity, String> id,
      Function<Sensitivity, String> label) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (List<Sensitivity> group : Groups.of(results, id)) {
      if (group.stream().allMatch(result -> result.status() == Status.ZERO)) {
        labels.put(id.apply(group.get(0)), label.apply(group.get(0)));
      }
    }
    return labels;
  }

  private static void table(Markup page, List<Sensitivity> results, Map<String, String> anchors) {
    List<List<Sensitivity>> parameters = strongestFirst(results, Sensitivity::parameter);
    List<List<Sensitivity>> observables = Groups.of(results, Sensitivity::observable);
    List<Sensitivity> columns =
        (observables.size() > MOST_OBSERVABLES
                ? strongestFirst(results, Sensitivity::observable)
                : observables)
            .stream().limit(MOST_OBSERVABLES).map(column -> column.get(0)).toList();
    String kind = columns.size() > MOST_LEVEL_HEADINGS ? "heat wide" : "heat";
    page.open("div", "class", "scroll").open("table", "class", kind);
    page.open("thead").open("tr").element("td", "");
    for (Sensitivity column : columns) {
      String anchor = anchors.get(column.observable());
      String label = Effects.observable(column);
      page.open("th", "scope", "col", "title", label);
      page.element("a", label, "href", anchor == null ? null : "#" + anchor).close();
    }
    page.close().close().open("tbody").line();
    parameters.stream().limit(MOST_PARAMETERS).forEach(row -> row(page, row, columns));
    Frame.endTable(page);
    key(page, results);
    leftOut(page, parameters.size(), MOST_PARAMETERS, "parameters");
    leftOut(page, observables.size(), MOST_OBSERVABLES, "observables");
  }

  private static List<List<Sensitivity>> strongestFirst(
      List<Sensitivity> results, Function<Sensitivity, String> key) {
    record Sized(List<Sensitivity> group, double size) {}
    return Groups.of(results, key).stream()
        .map(all -> new Sized(all, all.stream().mapToDouble(HeatMap::strength).max().orElse(0)))
        .sorted(comparingDouble(Sized::size).reversed())
        .map(Sized::group)
        .toList();
  }

  private static double strength(Sensitivity result) {
    return result.status() == Status.ZERO ? -1 : Effects.assuredSize(result);
  }

  private static void row(Markup page, List<Sensitivity> results, List<Sensitivity> columns) {
    Map<String, Sensitivity> byObservable = new HashMap<>();
    results.forEach(result -> byObservable.put(result.observable(), result));
    String label = Effects.parameter(results.get(0));
    page.open("tr").element("th", label, "scope", "row", "title", label);
    columns.forEach(column -> cell(page, byObservable.get(column.observable())));
    page.close().line();
  }

  private static void cell(Markup page, @Nullable Sensitivity result) {
    if (result == null) {
      page.element("td", "");
      return;
    }
    Mark mark = Mark.of(result);
    String interval = Estimates.interval(result);
    String title = interval.isEmpty() ? null : "sensitivity " + interval;
    if (mark == null) {
      page.element("td", text(result), "class", colour(result.normalized()), "title", title);
    } else {
      page.element("td", mark.sign, "class", mark.style(), "title", title);
    }
  }

  private static String text(Sensitivity result) {
    double size = Math.abs(result.normalized());
    String supported = Estimates.normalized(result).replace("-", "");
    String brief = size < 0.01 ? "<.01" : Digits.significant(size, size < 0.1 ? 1 : 2);
    return (result.normalized() < 0 ? "−" : "+")
        + (supported.length() < brief.length() ? supported : brief);
  }

  private static String colour(double normalized) {
    int level = 0;
    while (level < LEVELS.length && Math.abs(normalized) >= REACH * LEVELS[level]) {
      level++;
    }
    return (normalized < 0 ? "d" : "u") + level;
  }

  private static void key(Markup page, List<Sensitivity> results) {
    page.open("p", "class", "key").open("span", "class", "colours");
    for (int i = -LEVELS.length; i <= LEVELS.length; i++) {
      double level = i == 0 ? 0 : Math.copySign(LEVELS[Math.abs(i) - 1], i);
      page.element("b", (i > 0 ? "+" : "") + Axis.label(level), "class", colour(level));
    }
    page.close();
    for (Mark mark : Mark.values()) {
      if (results.stream().anyMatch(result -> Mark.of(result) == mark)) {
        page.open("span").element("b", mark.sign, "class", mark.style());
        page.text(" " + mark.meaning).close();
      }
    }
    page.close().line();
  }

  private static void leftOut(Markup page, int all, int shown, String what) {
    if (all > shown) {
      Frame.hint(
          page,
          "The map has the " + shown + " strongest of " + Digits.count(all) + " " + what + ".");
    }
  }
}
