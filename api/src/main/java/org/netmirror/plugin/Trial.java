package org.netmirror.plugin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.TestResult;
import org.netmirror.data.Truth;

/**
 * One method on one series of a study, as a {@link Metric} sees it. Plugins do not implement it.
 */
public interface Trial {
  /** Returns what really happened. */
  Truth truth();

  /** Returns the model that drew the series; nothing for real data. */
  Optional<Model> model();

  /** Returns the number of snapshots. */
  int snapshots();

  /** Returns by how many snapshots an estimate may miss and still count: 1, or as the data says. */
  int margin();

  /** Returns the estimates in order of time; nothing if the method does not localize. */
  Optional<List<Changepoint>> changepoints();

  /** Returns the indices of the odd snapshots that the method reported. */
  List<Integer> events();

  /** Returns the p-value of the method's test. */
  OptionalDouble pValue();

  /**
   * Returns the result of a stage that the method ran: the {@link NetworkSeries}, {@link
   * EmbeddedSeries}, {@link DissimilarityMatrix}, {@link Mirror}, {@link Curve}, {@link
   * Localization} or {@link TestResult}.
   *
   * <p>A metric that calls this is scored while the method runs. It then sees no p-value from a
   * simulated null, and adding it to a finished study runs the methods again.
   */
  <T> Optional<T> stage(Class<T> type);
}
