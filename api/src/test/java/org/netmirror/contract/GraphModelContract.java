package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;

/** What every model that draws graphs must do. Give it a small instance. */
public abstract class GraphModelContract extends PluginContract<GraphModel> {
  private NetworkSeries draw(long seed) {
    return plugin().series(new SplittableRandom(seed));
  }

  @Test
  void dependsOnTheGivenRandomnessAlone() {
    assertThat(draw(1).graphs()).isEqualTo(draw(1).graphs());
  }

  @Test
  void alwaysHasOneSize() {
    assertThat(List.of(draw(1).vertices(), draw(1).snapshots()))
        .isEqualTo(List.of(draw(2).vertices(), draw(2).snapshots()));
  }

  @Test
  void changesWithinItsSeries() {
    int m = draw(3).snapshots();
    assertThat(plugin().truth().changepoints())
        .doesNotHaveDuplicates()
        .allMatch(index -> index >= 0 && index < m - 1);
    assertThat(plugin().truth().events())
        .doesNotHaveDuplicates()
        .allMatch(index -> index >= 0 && index < m);
  }

  @Test
  void hasANullWithoutChangeOrNone() {
    Truth none = new Truth(List.of(), List.of());
    assertThat(plugin().withoutChange().map(Model::truth).orElse(none)).isEqualTo(none);
  }
}
