namespace HeatIntegration.Equipment.Model;

/// <summary>What a machine does in each period.</summary>
/// <param name="Machine">The machine.</param>
/// <param name="Given">The kW of its condenser, or of its discharge.</param>
/// <param name="Taken">The kW of its evaporator, or of its charge.</param>
/// <param name="Content">A store's kWh at the end of each period; empty for a heat pump.</param>
internal sealed record MachineRun(Machine Machine, double[] Given, double[] Taken, double[] Content)
{
    public bool IsUsed { get; } = Given.Concat(Taken).Any(load => load > 0);

    /// <summary>The largest condenser load, or the largest content.</summary>
    public double Size { get; } = Machine.IsPump ? Given.Max() : Content.Max();

    public double WorkIn(int period) => Machine.WorkShare * Given[period];
}
