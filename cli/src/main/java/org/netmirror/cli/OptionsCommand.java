package org.netmirror.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Spelling;

/** Prints the table of options as JSON, for {@code packages/generate.py}. */
final class OptionsCommand {
  private OptionsCommand() {}

  static int run(Call call) {
    Map<String, Object> commands = new LinkedHashMap<>();
    for (Command command : Command.values()) {
      List<?> options = Option.of(command).stream().map(OptionsCommand::tree).toList();
      commands.put(command.key(), Json.object("summary", command.summary, "options", options));
    }
    List<String> roles = Stream.of(Role.values()).map(Spelling::of).toList();
    call.print(Json.pretty(Json.object("commands", commands, "roles", roles)));
    return 0;
  }

  private static Map<String, Object> tree(Option option) {
    return Json.object(
        "python", option.keyword(Dialect.Language.PYTHON),
        "r", option.keyword(Dialect.Language.R),
        "type", option.type.name(),
        "count", option.type.count.name(),
        "choices", option.choices(),
        "default", option.usual,
        "help", option.help);
  }
}
