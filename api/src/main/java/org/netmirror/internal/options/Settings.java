package org.netmirror.internal.options;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** The options that a user gave, in that order, with their values checked. Immutable. */
public class Settings {
  public static final Settings NONE = new Settings(Map.of());

  private final Map<Option, List<String>> given;

  private Settings(Map<Option, List<String>> given) {
    this.given = ImmutableMap.copyOf(given);
  }

  protected Settings(Settings settings) {
    this(settings.given);
  }

  /** Returns these with other values for one option; none leaves it out. */
  public final Settings with(Option option, List<String> values) {
    Map<Option, List<String>> all = new LinkedHashMap<>(given);
    try {
      if (values.size() > 1 && option.type.count == OptionType.Count.ONE) {
        throw new Refusal("expected one value, found %s", values.size());
      }
      all.compute(
          option,
          (key, old) -> values.isEmpty() ? null : values.stream().map(option::checked).toList());
    } catch (BadInputException e) {
      throw new Refusal(e, "%s: %s", option, Message.from(e));
    }
    return new Settings(all);
  }

  /** Returns the line that gives these to a command in a shell. */
  public final String line(Command command, List<String> operands) {
    StringBuilder line =
        new StringBuilder("netmirror " + command.key() + " " + Spelling.shellWords(operands));
    given.forEach(
        (option, values) -> {
          for (String value :
              option.type.count == OptionType.Count.LIST ? List.of(text(option)) : values) {
            line.append(' ')
                .append(
                    (option.type == OptionType.SWITCH ? option : option.with(value))
                        .in(Dialect.SHELL));
          }
        });
    return line.toString();
  }

  public final boolean has(Option option) {
    return given.containsKey(option);
  }

  public final boolean isOn(Option option) {
    return text(option).equals("true");
  }

  public final List<String> texts(Option option) {
    return given.getOrDefault(option, List.of());
  }

  /** Returns the value or else the default, which may be empty; a list is joined by commas. */
  public final String text(Option option) {
    return has(option) ? String.join(",", texts(option)) : option.usual;
  }

  /** Returns the value only if it was given. */
  public final Optional<String> value(Option option) {
    return texts(option).stream().findFirst();
  }

  public final Optional<Integer> integer(Option option) {
    return value(option).map(Integer::valueOf);
  }

  public final Optional<Double> number(Option option) {
    return value(option).map(Double::valueOf);
  }

  public final Optional<Path> path(Option option) {
    return value(option).map(Path::of);
  }

  public final List<Path> paths(Option option) {
    return texts(option).stream().map(Path::of).toList();
  }
}
