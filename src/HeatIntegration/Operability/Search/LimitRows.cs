using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability.Search;

/// <summary>Writes the exchangers' limits into a step's program, as tangents at the point last traced. Not thread-safe.</summary>
internal sealed class LimitRows(Flowsheet sheet, ScaledProgram program, Sensitivity sensitivity, int firstGrowth)
{
    /// <summary>Relative. The nudge by which slopes are measured.</summary>
    private const double Nudge = 1e-6;

    private readonly List<(int Row, int Exchanger, int Limit, double Size)> rows = [];

    private enum Input
    {
        Inlet,
        Flow,
        Conductance,
    }

    /// <summary>After solving, the limits that bind, each with the gain from easing it by about its own size.</summary>
    public IEnumerable<(int Exchanger, int Limit, double Worth)> Binding =>
        rows.Select(row => (row.Exchanger, row.Limit, Worth: program.DualOf(row.Row) * row.Size)).Where(row => row.Worth > Tolerance.Balance);

    public void Add(int[] working, OperatingPoint point)
    {
        rows.Clear();
        foreach (int exchanger in working)
        {
            Capacity capacity = sheet.CapacityOf(exchanger, point);
            for (int limit = capacity.IsPlain ? 0 : Capacity.GateLimit; limit < capacity.Limits && sheet.Services[exchanger] == Service.Limited; limit++)
            {
                if (capacity[limit] is < double.PositiveInfinity and var value)
                {
                    Add(exchanger, new(capacity, limit, value), point);
                }
            }
        }
    }

    private void Add(int exchanger, Tangent tangent, OperatingPoint point)
    {
        Coupling coupling = sheet.Model.Couplings[exchanger]!;
        bool isGate = tangent.Limit == Capacity.GateLimit;
        Span<double> row = program.Draft();
        row[exchanger] = isGate ? 0 : 1;
        foreach (Coupling.Side side in (ReadOnlySpan<Coupling.Side>)[coupling.Hot, coupling.Cold])
        {
            if (!sheet.IsMetered(side))
            {
                double flow = sheet.Nodes[side.Node].Flow;
                double byFlow = !sheet.IsRelaxed && sheet.Model.IsFree(side.Course!) ? tangent.Slope(Input.Flow, side.Stream.Kind, flow) : 0;
                sensitivity.AddSide(side, -tangent.Slope(Input.Inlet, side.Stream.Kind, side.Stream.Duty), -byFlow, point, row);
            }
        }

        if (sheet.Goal == Goal.LeastArea && tangent.Limit == Capacity.Area)
        {
            row[firstGrowth + exchanger] = -tangent.Slope(Input.Conductance, default, tangent.Capacity.Conductance + (Nudge * coupling.Scale));
        }

        if (program.Commit(tangent.Value - (isGate ? 0 : point.Loads[exchanger])) is >= 0 and var number)
        {
            rows.Add((number, exchanger, tangent.Limit, isGate ? Math.Abs(coupling.Hot.Stream.Supply - coupling.Cold.Stream.Supply) : coupling.Scale));
        }
    }

    private readonly record struct Tangent(Capacity Capacity, int Limit, double Value)
    {
        /// <summary>Forwards, or backwards where the limit ceases to apply just ahead.</summary>
        public double Slope(Input input, StreamKind side, double size) =>
            Quotient(input, side, Nudge * size) is var ahead && double.IsFinite(ahead) ? ahead
            : Quotient(input, side, -Nudge * size) is var behind && double.IsFinite(behind) ? behind
            : 0;

        private double Quotient(Input input, StreamKind side, double change)
        {
            Passage passage = side == StreamKind.Hot ? Capacity.Hot : Capacity.Cold;
            passage = input == Input.Inlet ? passage with { Inlet = passage.Inlet + change } : passage with { Share = passage.Share + change };
            Capacity nudged = input == Input.Conductance ? Capacity with { Conductance = Capacity.Conductance + change }
                : side == StreamKind.Hot ? Capacity with { Hot = passage }
                : Capacity with { Cold = passage };
            return (nudged[Limit] - Value) / change;
        }
    }
}
