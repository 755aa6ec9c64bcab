using System.Diagnostics;

namespace HeatIntegration.Docs.Tests;

/// <summary>A <c>heatint</c> command on a page, and the lines of the <c>text printed</c> blocks after it.</summary>
public sealed record ShellCommand(string[] Arguments, List<string> Quoted)
{
    /// <summary>So long that every search ends by its own rule, however slow the machine.</summary>
    private const string TimeLimit = "86400";

    private static readonly string[] Launchers = ["heatint ", "dotnet run --project src/HeatIntegration.Cli -- "];

    public static List<ShellCommand> On(string page)
    {
        var commands = new List<ShellCommand>();
        foreach (CodeBlock block in CodeBlock.On(page))
        {
            if (block.Kind == "sh")
            {
                commands.AddRange(
                    from line in block.Lines
                    from launcher in Launchers
                    where line.StartsWith(launcher, StringComparison.Ordinal)
                    select new ShellCommand(line[launcher.Length..].Split(' '), []));
            }
            else if (block.Kind == "text printed")
            {
                commands[^1].Quoted.AddRange(block.Lines);
            }
        }

        return commands;
    }

    public override string ToString() => Arguments[0];

    /// <summary>Runs the tool as a process, which must succeed without a warning, and returns what it prints.</summary>
    internal async Task<string> RunIn(ScratchFolder scratch)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string assembly = Path.Combine(AppContext.BaseDirectory, "heatint.dll");
        var start = new ProcessStartInfo(host, [assembly, .. Arguments, "--time-limit", TimeLimit])
        {
            WorkingDirectory = scratch.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process tool = Process.Start(start)!;
        Task<string> printed = tool.StandardOutput.ReadToEndAsync();
        string warnings = await tool.StandardError.ReadToEndAsync();
        await tool.WaitForExitAsync();
        Assert.That((tool.ExitCode, warnings), Is.EqualTo((0, "")));
        return await printed;
    }
}
