package org.netmirror.internal.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netmirror.internal.catalog.Catalog;

/** A study, and the plan for those of its methods that --only leaves. */
final class Selection {
  private final StudyText text;
  private final Design whole;
  private final Catalog catalog;
  private final Plan plan;

  Selection(StudyText text, Design whole, Catalog catalog) {
    this.text = text;
    this.whole = whole;
    this.catalog = catalog;
    this.plan = new Plan(whole.only(text.only()), catalog);
  }

  StudyText text() {
    return text;
  }

  Plan plan() {
    return plan;
  }

  /** Adds the other methods of a folder whose results there are whole and still hold. */
  Selection withFinished(StudyFolder folder, int replicates, Consumer<String> notices) {
    List<String> others =
        whole.cells().get(0).methods().keySet().stream()
            .filter(name -> !text.only().contains(name) && folder.earlier.methods().contains(name))
            .toList();
    if (text.only().isEmpty() || others.isEmpty()) {
      return this;
    }
    Inventory inventory =
        new Inventory(
            new Plan(whole.only(others), catalog), folder.journal, replicates, Shard.WHOLE);
    List<String> finished = others.stream().filter(inventory::complete).toList();
    if (finished.isEmpty()) {
      return this;
    }
    notices.accept("The tables keep the earlier results of " + String.join(", ", finished) + ".");
    return new Selection(
        text.withOnly(Stream.concat(text.only().stream(), finished.stream()).toList()),
        whole,
        catalog);
  }
}
