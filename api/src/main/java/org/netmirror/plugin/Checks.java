package org.netmirror.plugin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;

/** Gathers everything that is wrong with a plugin's parameters, to be reported together. */
public final class Checks {
  private final List<String> problems = new ArrayList<>();

  /** Starts with no problem. */
  public Checks() {}

  /** Notes the problem unless the condition holds. */
  public Checks that(boolean condition, String problem) {
    if (!condition) {
      problems.add(problem);
    }
    return this;
  }

  /** Requires a value to be null (automatic) or at least a minimum. */
  public Checks atLeast(String name, @Nullable Number value, double minimum) {
    return value == null || value.doubleValue() >= minimum
        ? this
        : that(
            false,
            name
                + " must be at least "
                + Numbers.exact(minimum)
                + ", not "
                + Numbers.exact(value.doubleValue()));
  }

  /** Requires a value to lie in a closed interval. */
  public Checks between(String name, double value, double minimum, double maximum) {
    return value >= minimum && value <= maximum
        ? this
        : that(
            false,
            name
                + " must be between "
                + Numbers.exact(minimum)
                + " and "
                + Numbers.exact(maximum)
                + ", not "
                + Numbers.exact(value));
  }

  /** Requires a value to lie in [0, 1]. */
  public Checks probability(String name, double value) {
    return between(name, value, 0, 1);
  }

  /** Throws a {@link BadInputException} with a line for each problem, if there is any. */
  public void verify() {
    if (!problems.isEmpty()) {
      throw new BadInputException(String.join("\n", problems));
    }
  }
}
