package org.ringroute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ringroute.client.internal.Printable.quote;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which hands over to a subcommand. */
@Command(
    name = "ringroute",
    header = {
      "Find the cheapest route through every vertex that uses all required edges, and prove it"
          + " cheapest or prove that there is none."
    },
    synopsisHeading = "%nUsage: ",
    parameterListHeading = "%n",
    commandListHeading = "%nCommands, each with its own --help:%n",
    footerHeading = "%nExamples, from Ringroute's folder:%n",
    footer = {
      "  ringroute solve client/examples/ring200.tsp",
      "  ringroute solve client/examples/bus-streets.csv --require Park:Hospital --output route.svg",
      "",
      "The manual starts at README.md. RINGROUTE_JAVA_OPTS sets JVM options, such as -Xmx8g."
    },
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      SolveCommand.class,
      VerifyCommand.class,
      ReduceCommand.class,
      ServeCommand.class,
      JobsCommand.class,
    })
public final class Main {
  // The names of picocli's standard pair are variables, which serve leaves as they are written.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print the version.")
  boolean version;

  Main() {}

  public static void main(String[] args) {
    int code = run(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    Interruption.exit(code);
  }

  /** Runs a command line, and returns its exit code. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine ringroute = parser(new Main());
    var sections = new HashMap<>(ringroute.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionList());
    int code =
        ringroute
            .setHelpSectionMap(sections)
            .setOut(out)
            .setErr(err)
            .setParameterExceptionHandler(Main::misused)
            .setExecutionExceptionHandler((e, command, parsed) -> Failure.of(e).print(err).code())
            .execute(args);
    if (out.checkError()) {
      return new Failure(Exit.FAILURE, "cannot write to standard output").print(err).code();
    }
    err.flush();
    return code;
  }

  /** Reads flags into a command, or into some of its options. */
  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int misused(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    Set<String> commands = command.getSubcommands().keySet();
    if (commands.isEmpty()) {
      new Failure(Exit.BAD_INPUT, String.valueOf(e.getMessage())).print(err);
      UnmatchedArgumentException.printSuggestions(e, err);
    } else if (e instanceof UnmatchedArgumentException unknown) {
      String word = quote(unknown.getUnmatched().get(0));
      new Failure(
              Exit.BAD_INPUT,
              word + " is no command; begin with one of " + String.join(", ", commands))
          .print(err);
    } else {
      command.usage(err);
      return Exit.BAD_INPUT.code();
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT.code();
  }

  /** Always UTF-8, since labels may be in any script and JSON must be. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }
}
