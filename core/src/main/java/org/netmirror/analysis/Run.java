package org.netmirror.analysis;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Provenance;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.internal.wiring.Invocation;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Messages;
import org.netmirror.internal.work.Seed;
import org.netmirror.io.Dataset;
import org.netmirror.io.SeriesReader;
import org.netmirror.wiring.SeriesLoader;

/** The settings and the steps that every way of examining one series has. Not thread-safe. */
final class Run {
  final CompositionRoot root = new CompositionRoot();
  long seed = 1;

  /** Checks the plugins of a method, as before reading a large file. */
  void validate(Map<Kind, Object> plugins) {
    root.get(Analyzer.class).resolve(plugins, NetworkSeries.class);
  }

  Dataset load(SeriesReader input) {
    return root.get(SeriesLoader.class).load(input);
  }

  Findings analyze(Stage start, Map<Kind, Object> plugins, OptionalInt dimensions) {
    return root.get(Analyzer.class).analyze(start, plugins, dimensions, new Seed(seed));
  }

  /** Gives the account of a run on a series that may have come from files. */
  Account account(@Nullable Dataset source, List<String> warnings) {
    return source == null
        ? account(null, warnings, Map.of())
        : account(source.notes(), Messages.concat(source.warnings(), warnings), source.hashes());
  }

  Account account(@Nullable List<String> notes, List<String> warnings, Map<String, String> hashes) {
    Invocation call = root.get(Invocation.class);
    Dialect dialect = call.dialect();
    Map<String, Object> provenance = Provenance.tree(seed, call.command());
    if (!hashes.isEmpty()) {
      provenance.put("inputs", Provenance.inputs(dialect.named(hashes)));
    }
    return new Account(
        dialect, notes == null ? null : dialect.words(notes), dialect.words(warnings), provenance);
  }
}
