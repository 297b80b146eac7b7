package org.netmirror.internal.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Plugin;

/** A plugin that hands its work to a program. */
public interface External extends Plugin {
  String COMMAND =
      "the program and its arguments, run in the study file's folder and never through a shell";
  String TIMEOUT = "the seconds that one series may take";
  double USUAL_TIMEOUT = 600;

  List<String> command();

  double timeout();

  /** Returns those of the study that made this plugin. One that no study made cannot run. */
  @Nullable Programs programs();

  /** Returns this plugin as a part of a study. */
  External runBy(Programs study);

  /** Validates the parameters that all such plugins have. */
  static List<String> checked(List<String> command, double timeout) {
    new Checks().between("timeout", timeout, 0.01, 1e7).verify();
    return List.copyOf(command);
  }
}
