using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Thermal;

namespace HeatIntegration.Economics;

/// <summary>Shares a period's area target among the types of exchanger, to correct it for shells and to price it by their laws.</summary>
/// <remarks>
/// In each zone every hot stream meets every cold one, in proportion to their heat, in the type of that pair. A type with shells has the
/// Ft of the fewest that keep its least Ft there. Each stream counts for one member, shared among the types as its heat is, and the
/// units are shared among the types as the members are.
/// </remarks>
internal sealed class TypeMix
{
    private const int MostShells = 64;

    private readonly Problem problem;

    /// <summary>One for each type, then one for pairs that have none.</summary>
    private readonly Part[] parts;

    public TypeMix(Problem problem, ShiftedStream[] streams, List<AreaZone> zones)
    {
        this.problem = problem;
        parts = [.. problem.ExchangerTypes.Append(null).Select(type => new Part(type))];
        Stream[] hot = [.. streams.Where(stream => stream.IsHot).Select(stream => stream.Stream)];
        Stream[] cold = [.. streams.Where(stream => !stream.IsHot).Select(stream => stream.Stream)];
        Part[][] partOf = Array.ConvertAll(hot, giver => Array.ConvertAll(cold, taker => PartOf(giver, taker)));
        foreach (AreaZone zone in zones.Where(zone => zone.Heat > 0))
        {
            Array.ForEach(parts, part => part.Enter(zone));
            (int Index, double Share)[] takers = SharesIn(cold, zone.Cold);
            foreach ((int giver, double given) in SharesIn(hot, zone.Hot))
            {
                foreach ((int taker, double taken) in takers)
                {
                    partOf[giver][taker].Add(zone with { Heat = zone.Heat * given * taken }, given * taken, hot[giver], cold[taker]);
                }
            }
        }
    }

    /// <summary>In m2, with Ft.</summary>
    public double Area => parts.Sum(part => part.Area);

    /// <summary>The annual cost of so many units; null without a cost law.</summary>
    public double? CapitalCost(PriceList prices, int units)
    {
        double members = parts.Sum(part => part.Members);
        return prices.Exchangers is null ? null : parts.Where(part => part.Members > 0 && units > 0)
            .Sum(part => part.CostOf(units * part.Members / members, prices.LawFor(part.Type)!));
    }

    /// <summary>The middle of a zone leaves out a change of phase at either end, which has a zone of its own.</summary>
    private static (int Index, double Share)[] SharesIn(Stream[] side, ValueRange range)
    {
        double middle = (range.Low + range.High) / 2;
        double reach = Math.Max((range.High - range.Low) / 4, Tolerance.Straight);
        double[] heat = Array.ConvertAll(side, stream => stream.HeatBetween(middle - reach, middle + reach));
        double total = heat.Sum();
        return [.. heat.Select((own, index) => (index, own / total)).Where(entry => entry.Item2 > 0)];
    }

    private Part PartOf(Stream hot, Stream cold)
    {
        ExchangerType? type = problem.TypeOf(hot.Name, cold.Name);
        return parts.First(part => part.Type == type);
    }

    private sealed class Part(ExchangerType? type)
    {
        private double ft;
        private int shells;
        private double load;
        private double extraShells;

        public ExchangerType? Type => type;

        public double Area { get; private set; }

        public double Members { get; private set; }

        public void Enter(AreaZone zone)
        {
            shells = 0;
            do
            {
                shells++;
                ft = type?.Flow == FlowArrangement.ShellAndTube
                    ? ShellCorrection.Of(zone.Hot.High, zone.Hot.Low, zone.Cold.Low, zone.Cold.High, shells)
                    : 1;
            }
            while (shells < MostShells && (ft == 0 || ft < type?.MinFt));

            // Where even so many fall short, more would be bought until they kept the least Ft.
            ft = ft > 0 && !(ft < type?.MinFt) ? ft : Math.Max(type!.MinFt, ExchangerType.UsualMinFt);
        }

        public void Add(AreaZone piece, double share, Stream hot, Stream cold)
        {
            Area += (piece with { Resistance = Curve.ResistanceOf(hot) + Curve.ResistanceOf(cold) }).Area / ft;
            Members += (piece.Heat / hot.Duty) + (piece.Heat / cold.Duty);
            load += piece.Heat;
            extraShells += share * (shells - 1);
        }

        public double CostOf(double units, CapitalLaw law)
        {
            double each = Math.Max(1 + Math.Round(extraShells / units), Math.Ceiling(Area / units / type?.MaxShellArea ?? 1));
            return units * law.CostOf(Area / units, (int)Math.Min(each, int.MaxValue), load / units);
        }
    }
}
