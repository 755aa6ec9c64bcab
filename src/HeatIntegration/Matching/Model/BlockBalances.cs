using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.Model;

/// <summary>The part of the MILP that belongs to one block: loads, residuals, heat balances and the rows that switch loads.</summary>
internal static class BlockBalances
{
    /// <summary>Counts what <see cref="Add"/> adds, but for the terms of the binaries.</summary>
    public static MatchModelSize Measure(Block block)
    {
        int[][] needsFrom = [.. block.Members.Select(member => CountFromEachInterval(member.Heat.AsSpan()))];
        long loads = block.Edges.Sum(edge => (long)needsFrom[edge.Cold][block.First(edge.Hot)]);
        long hotRows = Enumerable.Range(0, block.HotCount).Sum(hot => (long)block.Intervals - block.First(hot));
        long coldRows = needsFrom.Skip(block.HotCount).Sum(counts => (long)counts[0]), residuals = hotRows - block.HotCount;
        return new(0, loads + residuals, hotRows + coldRows + block.Edges.Length, (3 * loads) + (2 * residuals));
    }

    public static void Add(LinearModelBuilder builder, Block block, int[][] switches, ModelForm form)
    {
        // Heat stays in kW unless that would put it out of the reach of a solver's absolute tolerances.
        double scale = Math.Clamp(1, block.QuantaPerKilowatt * 1e-13, block.QuantaPerKilowatt * 1e-9);
        var balances = new List<Term>?[block.Members.Length, block.Intervals];
        for (int edge = 0; edge < block.Edges.Length; edge++)
        {
            var (hot, cold, capacity) = block.Edges[edge];
            double most = form.IsTight ? (capacity + block.Leeway) / block.QuantaPerKilowatt : Math.Min(block.Members[hot].Duty, block.Members[cold].Duty);
            List<Term> limit = [.. switches[edge].Select(binary => new Term(binary, -most * scale))];
            foreach (int interval in Enumerable.Range(block.First(hot), block.Intervals - block.First(hot)).Where(at => block.Members[cold].Heat[at] > 0))
            {
                var load = new Term(builder.AddVariable(0, double.PositiveInfinity, name: Name("Q", block.PairOf(edge), interval)), 1);
                limit.Add(load);
                (balances[hot, interval] ??= []).Add(load);
                (balances[cold, interval] ??= []).Add(load);
            }

            builder.AddConstraint(double.NegativeInfinity, 0, limit, form.HasNames ? $"match_{block.PairOf(edge)}_{block}" : null);
        }

        for (int member = 0; member < block.Members.Length; member++)
        {
            for (int interval = block.First(member); interval < block.Intervals; interval++)
            {
                var terms = balances[member, interval] ?? [];
                double heat = block.Members[member].Heat[interval] * scale;
                if (member < block.HotCount && interval + 1 < block.Intervals)
                {
                    int residual = builder.AddVariable(0, double.PositiveInfinity, name: Name("R", block.Members[member], interval));
                    terms.Add(new(residual, 1));
                    (balances[member, interval + 1] ??= []).Add(new(residual, -1));
                }

                if (member < block.HotCount || heat > 0)
                {
                    builder.AddConstraint(heat, heat, terms, Name("heat", block.Members[member], interval));
                }
            }
        }

        string? Name<T>(string kind, T owner, int interval) =>
            form.HasNames ? FormattableString.Invariant($"{kind}_{owner}_{block.Period}_{block.Subnetwork.FirstInterval + interval}") : null;
    }

    private static int[] CountFromEachInterval(ReadOnlySpan<double> heat)
    {
        int[] counts = new int[heat.Length + 1];
        for (int interval = heat.Length - 1; interval >= 0; interval--)
        {
            counts[interval] = counts[interval + 1] + (heat[interval] > 0 ? 1 : 0);
        }

        return counts;
    }
}
