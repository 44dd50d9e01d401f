package org.lotka.cli.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lotka.study.Failures;
import org.lotka.study.Origin;
import org.lotka.study.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Finds the command that the arguments name, and turns whatever goes wrong into a line. */
final class Lotka {
  private static final String FOOTER =
      """

      A first run:    lotka run habitat
      A first study:  lotka new habitat > study.toml
      More help:      lotka COMMAND --help

      Exit status: 0 done; 2 the study or the command is wrong; 3 an analysis or a
      named method has no answer; 130 interrupted; 1 a defect or a failed write.""";

  private final Surroundings surroundings;
  private final Map<String, GuestCommand> guests;
  private final Map<String, Supplier<Object>> commands = new LinkedHashMap<>();

  Lotka(Surroundings surroundings, Map<String, GuestCommand> guests) {
    this.surroundings = surroundings;
    this.guests = guests;
    commands.put("run", () -> new RunCommand(surroundings));
    commands.put("check", () -> new CheckCommand(surroundings));
    commands.put("new", () -> new NewCommand(surroundings));
    commands.put(
        "list", () -> new ListCommand(surroundings, Optional.ofNullable(guests.get("plugins"))));
    commands.put("describe", () -> new DescribeCommand(surroundings));
    commands.put("workbench", () -> new WorkbenchCommand(surroundings));
    commands.put("submit", () -> new SubmitCommand(surroundings));
    commands.put("merge", () -> new MergeCommand(surroundings));
  }

  int execute(String... arguments) {
    try {
      return dispatch(arguments);
    } catch (RuntimeException | Error failure) {
      return report(failure).code();
    } finally {
      surroundings.out().flush();
      surroundings.err().flush();
    }
  }

  private int dispatch(String... arguments) {
    String first = arguments.length == 0 ? "help" : arguments[0];
    String[] rest = Stream.of(arguments).skip(1).toArray(String[]::new);
    if (guests.containsKey(first)) {
      return guests.get(first).command().applyAsInt(rest);
    }
    if (commands.containsKey(first)) {
      return parser(first).execute(rest);
    }
    if (first.equals("help") && rest.length > 0) {
      return dispatch(rest[0], "--help");
    }
    if (List.of("help", "--help", "-h").contains(first)) {
      overview().usage(surroundings.out());
      return Status.DONE.code();
    }
    if (List.of("--version", "-V").contains(first)) {
      surroundings.out().println("Lotka " + Origin.versionOf(this));
      return Status.DONE.code();
    }
    List<String> known =
        Stream.concat(commands.keySet().stream(), guests.keySet().stream()).toList();
    String advice =
        first.endsWith(".toml")
            ? "; did you mean `lotka run " + first + "`?"
            : Spelling.advice(first, known);
    surroundings.complain("there is no command " + Spelling.quoted(first) + advice);
    return Status.MISTAKE.code();
  }

  /** Only the command that is wanted is set up, as reading each one's annotations takes time. */
  private CommandLine parser(String name) {
    CommandLine parser = new CommandLine(commands.get(name).get());
    parser.getCommandSpec().name("lotka " + name).addOption(helpOption());
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .sortSynopsis(false)
        .longOptionsMaxWidth(24);
    return parser
        .setOut(surroundings.out())
        .setErr(surroundings.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((mistake, arguments) -> misuse(name, mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure).code());
  }

  private CommandLine overview() {
    CommandSpec spec = CommandSpec.create().name("lotka").addOption(helpOption());
    spec.addOption(OptionSpec.builder("-V", "--version").description("Shows the version.").build());
    spec.usageMessage()
        .description("Predators and prey in a random environment, by theory and by simulation.")
        .footer(FOOTER);
    commands.forEach((name, command) -> spec.addSubcommand(name, new CommandLine(command.get())));
    guests.forEach(
        (name, guest) -> {
          CommandSpec listed = CommandSpec.create();
          listed.usageMessage().description(guest.summary());
          spec.addSubcommand(name, listed);
        });
    return new CommandLine(spec);
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Shows this help.")
        .build();
  }

  private int misuse(String name, ParameterException mistake) {
    surroundings.complain(mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, surroundings.err());
    surroundings.err().println("See `lotka " + name + " --help`.");
    return Status.MISTAKE.code();
  }

  private Status report(Throwable failure) {
    if (failure instanceof Refusal) {
      surroundings.err().println(failure.getMessage());
      return Status.MISTAKE;
    }
    if (failure instanceof CancellationException) {
      return Status.INTERRUPTED;
    }
    if (failure instanceof IOException unwritten) {
      return TerminalRunner.report(unwritten, surroundings);
    }
    surroundings.complain(
        (failure instanceof OutOfMemoryError ? "" : "a defect: ") + Failures.of(failure));
    return Status.FAILURE;
  }
}
