using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>A network to rate or retrofit, which takes no search and so is the same on every machine.</summary>
internal static class ExistingPlant
{
    /// <summary>Room for the other periods, as a multiple of the area that the first needs.</summary>
    private const double Margin = 2;

    /// <summary>A heater or cooler on each stream, with an area and no loads.</summary>
    public static Network WithoutRecovery(Problem problem)
    {
        Period first = problem.Periods[0];
        string hottest = problem.Utilities.Where(utility => utility.Kind == StreamKind.Hot).MaxBy(utility => utility.Supply)!.Name;
        string coldest = problem.Utilities.Where(utility => utility.Kind == StreamKind.Cold).MinBy(utility => utility.Supply)!.Name;
        var builder = new NetworkBuilder();
        foreach (Stream stream in first.Streams)
        {
            string name = $"End of {stream.Name}";
            (string hot, string cold) = stream.Kind == StreamKind.Hot ? (stream.Name, coldest) : (hottest, stream.Name);
            builder.Exchanger(name, hot, cold, loads: [(first.Name, stream.Duty)]).Route(stream.Name, name);
        }

        Network sized = NetworkSizer.Size(problem.WithPeriods([first]), builder.Build()).Network;
        return new(sized.Exchangers.Select(unit => new Exchanger(unit.Name, unit.Hot, unit.Cold, area: Margin * unit.Area)), sized.Pipes);
    }
}
