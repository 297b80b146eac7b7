package org.netmirror.internal.external;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.text.Json;

/** One message to a program: a header in JSON, and after it the graphs as arrays. */
final class Request {
  private static final int PROTOCOL = 1;

  private static final AtomicLong IDS = new AtomicLong();

  private final long id = IDS.incrementAndGet() % Integer.MAX_VALUE;
  private final Map<String, Object> header;
  private final List<Graph> graphs;

  private Request(
      String task, RandomGenerator random, Map<String, Object> more, List<Graph> graphs) {
    // R takes no larger seed.
    int seed = random.nextInt(Integer.MAX_VALUE);
    this.header = Json.object("protocol", PROTOCOL, "task", task, "seed", seed);
    this.header.putAll(more);
    this.header.put("id", id);
    this.graphs = graphs;
  }

  static Request toDraw(RandomGenerator random) {
    return new Request("draw", random, Map.of(), List.of());
  }

  static Request about(String task, NetworkSeries series, RandomGenerator random) {
    return new Request(
        task,
        random,
        Json.object(
            "vertices", series.vertices(),
            "directed", series.directed(),
            "weighted", series.weighted(),
            "times", Doubles.asList(series.timeline().values()),
            "entries", series.graphs().stream().map(Request::entries).toList()),
        series.graphs());
  }

  long id() {
    return id;
  }

  void write(OutputStream out) throws IOException {
    byte[] text = Json.compact(header).getBytes(StandardCharsets.UTF_8);
    out.write(Ints.toByteArray(Integer.reverseBytes(text.length)));
    out.write(text);
    for (Graph graph : graphs) {
      out.write(rows(graph));
    }
    out.flush();
  }

  private static int entries(Graph graph) {
    return Math.multiplyExact(graph.edges(), graph.directed() ? 1 : 2);
  }

  /** Returns the whole adjacency matrix in compressed rows, with increasing columns. */
  private static byte[] rows(Graph graph) {
    int n = graph.vertices();
    int[] starts = new int[n + 1];
    boolean both = !graph.directed();
    for (int e = 0; both && e < graph.edges(); e++) {
      starts[graph.targetAt(e) + 1]++;
    }
    for (int i = 0; i < n; i++) {
      starts[i + 1] += starts[i] + graph.firstEdge(i + 1) - graph.firstEdge(i);
    }
    int[] next = starts.clone();
    int[] columns = new int[entries(graph)];
    double[] weights = new double[graph.weighted() ? columns.length : 0];
    for (int i = 0; i < n; i++) {
      for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
        int j = graph.targetAt(e);
        int own = next[i]++;
        int mirrored = both ? next[j]++ : own;
        columns[mirrored] = i;
        columns[own] = j;
        if (weights.length > 0) {
          weights[own] = graph.weightAt(e);
          weights[mirrored] = weights[own];
        }
      }
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Math.toIntExact(4L * starts.length + 4L * columns.length + 8L * weights.length));
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(starts).put(columns);
    bytes.position(4 * (starts.length + columns.length)).asDoubleBuffer().put(weights);
    return bytes.array();
  }
}
