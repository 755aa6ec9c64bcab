using System.Collections.Immutable;
using HeatIntegration.Execution;
using static System.FormattableString;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Lifts each capacity in turn in a period that needs a phantom utility, to see which hold it back and by how much.</summary>
internal static class CapacityProbe
{
    public static ImmutableArray<CapacityShortfall> Find(PeriodBalance balance, double[] loads, Deadline deadline)
    {
        double Unserved(double[] values) => balance.FreeLoads.Where(free => free.IsPhantom).Sum(free => values[free.Index]);
        List<CapacityShortfall> found = [];
        foreach (FreeLoad capped in balance.FreeLoads.Where(free => free.IsCapped))
        {
            FreeLoad Lifted(FreeLoad free) =>
                free == capped ? free with { Most = balance.Scale, IsCapped = false, Price = 1 } : free with { Price = 0 };
            if (UtilityProgram.Solve(balance, Array.ConvertAll(balance.FreeLoads, Lifted), deadline) is { } lifted
                && Unserved(lifted) < Unserved(loads) - balance.Noise)
            {
                found.Add(Describe(balance, capped, lifted[capped.Index], Unserved(lifted)));
            }
        }

        return [.. found];
    }

    private static CapacityShortfall Describe(PeriodBalance balance, FreeLoad capped, double needed, double unserved)
    {
        string name = capped.Source!.Name;
        string message = Invariant($"Period '{balance.Period.Name}': the capacity of '{name}', {capped.Most:G7} kW, ")
            + Invariant($"is {needed - capped.Most:G7} kW too small. Raise it to {needed:G7} kW, or add another utility.")
            + (unserved > 0 ? Invariant($" Raising it alone still leaves {unserved:G7} kW unserved.") : "");
        return new(name, capped.Most, needed, message);
    }
}
