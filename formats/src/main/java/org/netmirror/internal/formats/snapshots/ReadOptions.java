package org.netmirror.internal.formats.snapshots;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.OptionType;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;

/** What the user said about the files, with the values that need more than their text. */
public final class ReadOptions extends Settings {
  public final Workers workers;
  public final List<RowCondition> where;

  /** Which vertices a series keeps. */
  public enum VertexChoice {
    UNION,
    COMMON,
    COMPONENT
  }

  /** How the columns of a table of signals are joined; with NONE the input holds edges. */
  public enum Signals {
    NONE,
    CORRELATION,
    PARTIAL_CORRELATION
  }

  /** Refuses the values that no input could make right. */
  public ReadOptions(Settings settings, Workers workers) {
    super(settings);
    this.workers = workers;
    this.where = texts(Option.WHERE).stream().map(RowCondition::parse).toList();
    if (has(Option.WINDOW) && window() < 3) {
      throw new Refusal("%s needs at least 3 readings, not %s", Option.WINDOW, window());
    }
  }

  /** Returns null to leave it to the files. */
  public @Nullable Boolean directed() {
    if (has(Option.DIRECTED)) {
      return isOn(Option.DIRECTED);
    }
    return has(Option.UNDIRECTED) ? !isOn(Option.UNDIRECTED) : null;
  }

  /** Tells whether the end of a spell belongs to it, given what its file says. */
  public boolean closedSpells(boolean stated) {
    return value(Option.SPELLS).map("closed"::equals).orElse(stated);
  }

  /** Tells whether --from or --to is given. */
  public boolean limitsTime() {
    return !text(Option.FROM).isEmpty() || !text(Option.TO).isEmpty();
  }

  /** Returns 0 if none is given. */
  public int window() {
    return integer(Option.WINDOW).orElse(0);
  }

  public boolean match() {
    return text(Option.MATCH).equals("faq");
  }

  public NumberColumn.Mark decimal() {
    return constant(Option.DECIMAL, NumberColumn.Mark.values());
  }

  public VertexChoice vertices() {
    return constant(Option.VERTICES, VertexChoice.values());
  }

  /** Tells whether the input holds signals, and not edges. */
  public boolean ofSignals() {
    return signals() != Signals.NONE;
  }

  public Signals signals() {
    return constant(Option.SIGNALS, Signals.values());
  }

  private <T> T constant(Option option, T[] all) {
    return Spelling.choose("value", text(option), List.of(all), IllegalStateException::new);
  }

  /** Returns a flag's value as a format sees it: as text, and empty if it says nothing. */
  public String flag(String name) {
    Option option = Option.ofReader().get(name);
    if (option == null) {
      throw new IllegalArgumentException("a format cannot see the flag " + name);
    }
    if (option == Option.DIRECTED || option == Option.UNDIRECTED) {
      return Objects.equals(directed(), option == Option.DIRECTED) ? "true" : "";
    }
    String value = text(option);
    return value.equals(option.type == OptionType.SWITCH ? "false" : option.usual) ? "" : value;
  }
}
