package org.netmirror.internal.study;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.catalog.Catalog;

/**
 * A study, and the plan for those of its methods that --only leaves.
 *
 * @param stored the manifest of the shards that are merged; none if the study is run
 */
record Selection(StudyText text, Design whole, Catalog catalog, Manifest stored, Plan plan) {
  Selection(StudyText text, Design whole, Catalog catalog, Manifest stored) {
    this(text, whole, catalog, stored, new Plan(whole.only(text.only()), catalog, stored));
  }

  Map<String, Object> manifest(
      int replicates, Shard shard, boolean finished, @Nullable String command) {
    return stored.exists()
        ? stored.merged(finished)
        : Manifest.tree(plan, text, replicates, shard, finished, command);
  }

  /** Adds the other methods of a folder whose results there are whole and still hold. */
  Selection withFinished(StudyFolder folder, int replicates, Consumer<String> notices) {
    Manifest earlier = folder.earlier;
    List<String> others =
        whole.cells().get(0).methods().keySet().stream()
            .filter(name -> !text.only().contains(name) && earlier.methods().contains(name))
            .filter(name -> !stored.exists() || earlier.has(name, whole, stored))
            .toList();
    if (text.only().isEmpty() || others.isEmpty() || (stored.exists() && !sameBuild(earlier))) {
      return this;
    }
    Plan ofOthers = new Plan(whole.only(others), catalog, stored.exists() ? earlier : stored);
    Inventory inventory = new Inventory(ofOthers, folder.journal, replicates, Shard.WHOLE);
    List<String> finished = others.stream().filter(inventory::complete).toList();
    if (finished.isEmpty()) {
      return this;
    }
    notices.accept("The tables keep the earlier results of " + String.join(", ", finished) + ".");
    List<String> both = Stream.concat(text.only().stream(), finished.stream()).toList();
    return new Selection(
        text.withOnly(both),
        whole,
        catalog,
        stored.exists() ? stored.joined(earlier, whole.only(both)) : stored);
  }

  /** Two manifests show the code of different plugins, so each is also held against today's. */
  private boolean sameBuild(Manifest earlier) {
    Map<String, String> today = new Plan(whole, catalog, Manifest.NONE).keys().code();
    return earlier.version().equals(stored.version())
        && earlier.changedCode(stored.code()).isEmpty()
        && earlier.changedCode(today).isEmpty() == stored.changedCode(today).isEmpty();
  }
}
