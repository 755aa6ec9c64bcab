using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>The random choices of one chain, shared by its parts.</summary>
internal sealed class Dice(int seed, int sequence)
{
    private FastRandom random = new(seed, sequence);

    public int Next(int count) => random.Next(count);

    public double NextDouble() => random.NextDouble();

    public bool Chance(double probability) => random.NextDouble() < probability;

    /// <summary>How far uphill a move may go at a temperature of one. It is drawn before the move is judged, so that a bad move can be given up early.</summary>
    public double Uphill() => -Math.Log(1 - random.NextDouble());

    /// <summary>Any place next to a side.</summary>
    public Slot SlotBy(Plant plant, Layout layout, int neighbour)
    {
        int lane = layout[neighbour].Lane;
        Joint joint = layout[neighbour].IsSplit ? (Joint)Next(5) : plant.Lanes[lane].MostBranches > 1 && Chance(0.4) ? Joint.Beside : (Joint)Next(2);
        return new(lane, neighbour, joint);
    }
}
