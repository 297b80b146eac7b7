package com.example.mirror;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** A network that thins out: each vertex loses a random amount of its position at every step. */
@PluginInfo(name = "fading", summary = "Positions fade at the speed p, and from halfway at q.")
public record Fading(
    @Parameter("the number of vertices") int vertices,
    @Parameter("the number of snapshots") int snapshots,
    @Parameter("the mean loss over the whole series at the first speed") double p,
    @Parameter("the same at the second speed") double q)
    implements Model {
  /** The defaults. */
  public Fading() {
    this(300, 16, 0.1, 0.3);
  }

  /** Keeps every position above zero. */
  public Fading {
    new Checks()
        .atLeast("vertices", vertices, 2)
        .atLeast("snapshots", snapshots, 4)
        .between("p", p, 0, 0.35)
        .between("q", q, 0, 0.35)
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    double[] x = new double[vertices];
    Arrays.fill(x, 0.7);
    List<Matrix> positions = new ArrayList<>();
    for (int t = 0; t < snapshots; t++) {
      double meanLoss = (t < snapshots / 2 ? p : q) / snapshots;
      Arrays.setAll(x, i -> x[i] - 2 * meanLoss * random.nextDouble());
      positions.add(Matrix.ofColumns(x));
    }
    return new LatentPositions(positions);
  }

  /** Returns the index of the last snapshot at the first speed. */
  @Override
  public List<Integer> changepoints() {
    return p == q ? List.of() : List.of(snapshots / 2 - 1);
  }
}
