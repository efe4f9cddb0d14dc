package org.ringroute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Prints the completion script for bash. The build runs this for the archive.
 *
 * <p>picocli goes by an argument's type, so it would offer an enum's capitals, and no files for an
 * input, whose name is kept as typed. It gets an outline of the command that goes by labels.
 */
final class Completion {
  private Completion() {}

  public static void main(String[] args) {
    CommandSpec ringroute = outline(new CommandLine(new Main()).getCommandSpec());
    System.out.print(AutoComplete.bash(ringroute.name(), new CommandLine(ringroute)));
  }

  private static CommandSpec outline(CommandSpec command) {
    CommandSpec outline = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      var copy = OptionSpec.builder(option.names()).paramLabel(option.paramLabel());
      if (!choices(option).isEmpty()) {
        copy.completionCandidates(choices(option));
      }
      outline.addOption(copy.type(type(option)).build());
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      outline.addPositional(PositionalParamSpec.builder().index("*").type(type(parameter)).build());
    }
    command
        .subcommands()
        .forEach((name, child) -> outline.addSubcommand(name, outline(child.getCommandSpec())));
    return outline;
  }

  /** The fixed words in a label such as {@code allow|dead-ends|COST}. */
  static List<String> choices(ArgSpec argument) {
    Stream<String> words = Stream.of(argument.paramLabel().split("\\|", -1));
    return words.filter(word -> word.matches("[a-z-]+")).toList();
  }

  private static Class<?> type(ArgSpec argument) {
    return switch (argument.paramLabel()) {
      case "FILE", "DIR" -> Path.class;
      default -> argument.typeInfo().isBoolean() ? boolean.class : String.class;
    };
  }
}
