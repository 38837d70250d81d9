package org.sbmlsens.internal.estimation;

import java.io.Serializable;
import java.util.List;

/** Every observable at every report time. Its cells are numbered by observable, then by time. */
record Grid(List<Statistic> statistics, List<Double> times) implements Serializable {
  int size() {
    return statistics.size() * times.size();
  }

  int cell(int observable, int time) {
    return observable * times.size() + time;
  }

  int observable(int cell) {
    return cell / times.size();
  }

  int time(int cell) {
    return cell % times.size();
  }

  Statistic statistic(int cell) {
    return statistics.get(observable(cell));
  }

  double lastTime() {
    return times.get(times.size() - 1);
  }
}
