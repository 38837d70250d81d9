package org.sbmlsens.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.sbmlsens.internal.format.Digits;
import org.sbmlsens.internal.format.Labels;
import org.sbmlsens.internal.page.LinePlot.Point;
import org.sbmlsens.study.Simulation;
import org.sbmlsens.study.Simulation.Course;

/** The page of a simulation: a small plot for each observable, and where each one ends. */
final class SimulationPage {
  private static final int MOST_ROWS = 2_000;

  private SimulationPage() {}

  static String html(Simulation simulation) {
    Report report = new Report("simulate", simulation.settings(), simulation.diagnostics());
    Markup page =
        report.begin(
            "Simulation",
            Report.work(simulation.paths(), simulation.events(), simulation.seconds()));
    List<Course> courses = simulation.courses();
    List<Double> times = simulation.times();
    if (courses.isEmpty() || times.isEmpty()) {
      Frame.hint(page, "There are no results.");
      return report.end(page);
    }
    page.element("h2", "Means over time");
    Frame.hint(
        page,
        "A band reaches one standard deviation to each side of the mean. It shows how much the"
            + " paths differ, not the error of the mean, and may dip below zero where no path does.");
    int plots = Math.min(courses.size(), Report.roomForPlots(1, times.size()));
    page.open("div", "class", "plots");
    courses.subList(0, plots).forEach(course -> page.trusted(plot(course, times)));
    page.close();
    Report.leftOut(page, courses.size(), plots, "observable");
    endState(page, simulation);
    return report.end(page);
  }

  private static String plot(Course course, List<Double> times) {
    List<Point> points = new ArrayList<>();
    for (int t = 0; t < times.size(); t++) {
      double mean = course.means().get(t);
      double deviation = course.deviations().get(t);
      points.add(new Point(times.get(t), mean, mean - deviation, mean + deviation));
    }
    return new LinePlot(label(course), "time", "mean ± sd", LinePlot.Scale.LINEAR)
        .size(400, 190)
        .add("", points)
        .svg();
  }

  private static void endState(Markup page, Simulation simulation) {
    int last = simulation.times().size() - 1;
    page.element("h2", "At time " + Digits.given(simulation.times().get(last)));
    Frame.beginTable(
        page,
        "sortable",
        "Observable",
        "#Mean",
        "#Standard deviation",
        "#Standard error of the mean");
    for (Course course : simulation.courses().stream().limit(MOST_ROWS).toList()) {
      double mean = course.means().get(last);
      double deviation = course.deviations().get(last);
      double error = deviation / Math.sqrt((double) simulation.paths());
      page.open("tr").element("td", label(course));
      Frame.number(page, Digits.within(mean, 2 * error), mean);
      Frame.number(page, Digits.significant(deviation, 3), deviation);
      Frame.number(page, Digits.significant(error, 2), error);
      page.close().line();
    }
    Frame.endTable(page);
    Report.leftOut(page, simulation.courses().size(), MOST_ROWS, "observable");
  }

  private static String label(Course course) {
    return Labels.of(course.observable(), course.name());
  }
}
