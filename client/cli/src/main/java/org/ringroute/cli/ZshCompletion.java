package org.ringroute.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Prints the completion script for zsh. The build runs this for the archive.
 *
 * <p>Each command gets a function that describes it to zsh's {@code _arguments}, with the words of
 * its help. A command that has subcommands hands the rest of the line to their functions.
 */
final class ZshCompletion {
  private static final String SCRIPT =
      """
      # Completion for ringroute. Source this file in ~/.zshrc.
      %s
      (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
      compdef _ringroute ringroute
      """;

  private static final String LEAF =
      """

      %s() {
        _arguments -S \\
          %s
      }
      """;

  private static final String PARENT =
      """

      %1$s() {
        local curcontext=$curcontext state state_descr line
        local -A opt_args
        local -a subcommands=(
          %3$s
        )
        _arguments -C \\
          %2$s \\
          ':command:->command' '*:: :->rest' && return
        case $state in
          command) _describe command subcommands ;;
          rest) (( $+functions[%1$s_$words[1]] )) && %1$s_$words[1] ;;
        esac
      }
      """;

  private ZshCompletion() {}

  public static void main(String[] args) {
    System.out.print(SCRIPT.formatted(functions(new CommandLine(new Main()).getCommandSpec())));
  }

  private static String functions(CommandSpec command) {
    String function = "_" + command.qualifiedName("_");
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        arguments.add(quoted(flag(name, option)));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      arguments.add(quoted((parameter.isMultiValue() ? "*" : "") + value(parameter)));
    }
    String listed = String.join(" \\\n    ", arguments);
    if (command.subcommands().isEmpty()) {
      return LEAF.formatted(function, listed);
    }
    List<String> summaries = new ArrayList<>();
    StringBuilder children = new StringBuilder();
    for (CommandLine subcommand : command.subcommands().values()) {
      CommandSpec child = subcommand.getCommandSpec();
      summaries.add(quoted(child.name() + ":" + String.join(" ", child.usageMessage().header())));
      children.append(functions(child));
    }
    return PARENT.formatted(function, listed, String.join("\n    ", summaries)) + children;
  }

  private static String flag(String name, OptionSpec option) {
    String start = (option.isMultiValue() ? "*" : "") + name;
    String help = "[" + escaped(String.join(" ", option.description())) + "]";
    return option.typeInfo().isBoolean() ? start + help : start + "=" + help + value(option);
  }

  /** What zsh calls a value, and how it finds some. */
  private static String value(ArgSpec argument) {
    List<String> choices = Completion.choices(argument);
    String action =
        switch (argument.paramLabel()) {
          case "FILE" -> "_files";
          case "DIR" -> "_files -/";
          default -> choices.isEmpty() ? " " : "(" + String.join(" ", choices) + ")";
        };
    return ":" + escaped(argument.paramLabel()) + ":" + action;
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\:\\[\\]]", "\\\\$0");
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
