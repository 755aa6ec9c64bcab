using System.CommandLine;
using System.Diagnostics;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Feeds each reader damaged input, and reports any exception but the documented one, and any hang.</summary>
internal static class MutationCommand
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(20);

    public static Command Create()
    {
        Option<double> seconds = CommonOptions.Positive("--seconds", "How long to run each reader.", 600.0);
        Option<string[]> readers = new("--reader") { Description = "Any of tables, workbooks, problems and networks.", AllowMultipleArgumentsPerToken = true };
        Option<string> cases = new("--cases") { Description = "The folder of the tests' cases.", DefaultValueFactory = _ => "tests/cases" };
        Option<FileInfo[]> more = new("--tables") { Description = "Further valid stream tables to start from.", AllowMultipleArgumentsPerToken = true };
        Option<string> finds = new("--finds") { Description = "Where to save input that fails.", DefaultValueFactory = _ => "artifacts/mutation" };
        Command command = new("mutate", "Seeded mutation of valid inputs, for each reader.") { seconds, readers, cases, more, finds, CommonOptions.Seed };
        command.SetAction(given =>
        {
            var table = new MarkdownTable("Reader", "Inputs", "Accepted", "Refused", "Other exceptions", "Hangs", "Slowest, s");
            return MutationTarget.All(given.GetValue(cases)!, (given.GetValue(more) ?? []).Select(file => File.ReadAllBytes(file.FullName)))
                .Where(target => given.GetValue(readers) is not [_, ..] chosen || chosen.Contains(target.Name))
                .Count(target => !Run(target, given.GetValue(seconds), given.GetValue(CommonOptions.Seed), given.GetValue(finds)!, table));
        });
        return command;
    }

    private static bool Run(MutationTarget target, double seconds, int seed, string finds, MarkdownTable table)
    {
        var mutator = new Mutator(seed);
        HashSet<string?> causes = [];
        (int inputs, int accepted, int crashes, int hangs, double slowest) = (0, 0, 0, 0, 0);

        // A reader that hangs cannot be stopped, so the first hang ends its run.
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < seconds && hangs == 0; inputs++)
        {
            byte[] input = target.Damage(mutator);
            TimeSpan start = clock.Elapsed;
            try
            {
                Task<bool> reading = Task.Run(() => target.Accepts(input));
                hangs += reading.Wait(Hang) ? 0 : 1;
                accepted += hangs == 0 && reading.Result ? 1 : 0;
            }
            catch (AggregateException error)
            {
                crashes++;
                Save(causes.Add(error.InnerException!.StackTrace) ? error.InnerException.ToString() : null);
            }

            Save(hangs > 0 ? "It hangs." : null);
            slowest = Math.Max(slowest, (clock.Elapsed - start).TotalSeconds);

            void Save(string? cause)
            {
                if (cause is not null)
                {
                    string path = Path.Combine(Directory.CreateDirectory(finds).FullName, $"{target.Name}-{seed}-{inputs}");
                    File.WriteAllBytes(path, input);
                    Console.Error.WriteLine($"{path}: {cause}");
                }
            }
        }

        table.Row(target.Name, inputs, accepted, inputs - accepted - crashes - hangs, crashes, hangs, slowest);
        return crashes + hangs == 0;
    }
}
