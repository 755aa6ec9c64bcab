using HeatIntegration.Domain;

namespace HeatIntegration.Thermal;

/// <summary>What one period, or a trim, asks of an exchanger whose shells are still to be chosen.</summary>
/// <param name="Area">In counter-current flow, in m2.</param>
/// <param name="Ends">The terminal temperatures.</param>
/// <param name="IsTrim">Whether it is only to be able to, so that any Ft will do.</param>
internal readonly record struct Demand(double Area, Terminals Ends, bool IsTrim = false)
{
    private const int MostShells = 999;

    /// <summary>Nothing where there is no load.</summary>
    public static Demand Of(in Exchange exchange, double load) =>
        load > 0 ? new(Thermal.Area.Needed(exchange.InShells(0), load), Terminals.Of(exchange, load)) : default;

    /// <summary>So many shells of a type, as a <see cref="Construction"/> counts them.</summary>
    public static int PassingShells(ExchangerType? type, int shells) => type?.Flow == FlowArrangement.ShellAndTube ? shells : 0;

    /// <summary>The area that meets all of some demands in so many shells of a type.</summary>
    public static double LargestArea(ReadOnlySpan<Demand> demands, ExchangerType? type, int shells)
    {
        double largest = 0;
        foreach (Demand demand in demands)
        {
            largest = Math.Max(largest, demand.AreaIn(PassingShells(type, shells)));
        }

        return largest;
    }

    /// <summary>The fewest shells that keep a type's least Ft and its largest shell; null where no number will.</summary>
    /// <param name="demands">All that the exchanger must meet.</param>
    /// <param name="type">Its type.</param>
    /// <param name="leastArea">An area that it has in any case.</param>
    public static int? FewestShells(ReadOnlySpan<Demand> demands, ExchangerType type, double leastArea = 0)
    {
        int tooFew = 0;
        int enough = 1;
        while (!Suffice(enough, demands, type, leastArea))
        {
            if (enough == MostShells)
            {
                return null;
            }

            tooFew = enough;
            enough = Math.Min(MostShells, 2 * enough);
        }

        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = Suffice(middle, demands, type, leastArea) ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }

    /// <summary>In so many 1-2 shells, or in counter-current flow with none.</summary>
    public double AreaIn(int shells) => Area == 0 ? 0 : Area / ShellCorrection.Of(Ends, shells);

    private static bool Suffice(int shells, ReadOnlySpan<Demand> demands, ExchangerType type, double leastArea)
    {
        double largest = leastArea;
        foreach (Demand demand in demands)
        {
            double ft = ShellCorrection.Of(demand.Ends, PassingShells(type, shells));
            if (ft <= (demand.IsTrim ? 0 : Math.Max(0, type.MinFt - Tolerance.Balance)))
            {
                return false;
            }

            largest = Math.Max(largest, demand.Area / ft);
        }

        return !(largest > shells * type.MaxShellArea * (1 + Tolerance.Balance));
    }
}
