package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.Model;

/** A stream of simulated series, and the distinct methods that run on each of them. */
final class Source {
  private final Generator generator;
  private final Seed seed;
  private final OptionalInt fixedReplicates;
  private final List<Method> methods = new ArrayList<>();

  /** Makes a source; that of a simulated null has its own number of replicates. */
  Source(Generator generator, Seed seed, OptionalInt fixedReplicates) {
    this.generator = generator;
    this.seed = seed;
    this.fixedReplicates = fixedReplicates;
  }

  Model model() {
    return generator.model();
  }

  int replicates(int ofStudy) {
    return fixedReplicates.orElse(ofStudy);
  }

  /** Adds a method unless it is there, and returns its place among the outcomes. */
  int slot(Method method) {
    if (!methods.contains(method)) {
      methods.add(method);
    }
    return methods.indexOf(method);
  }

  /** Draws the series of a replicate. */
  Pipeline pipeline(int replicate) {
    return generator.pipeline(generator.seed(seed, replicate));
  }

  /** Returns the outcome of every method on a replicate. */
  List<Outcome> run(int replicate) {
    Pipeline pipeline;
    try {
      pipeline = pipeline(replicate);
    } catch (RuntimeException e) {
      return Collections.nCopies(methods.size(), Outcome.failed(e));
    }
    return methods.stream().map(method -> Outcome.of(method, pipeline)).toList();
  }
}
