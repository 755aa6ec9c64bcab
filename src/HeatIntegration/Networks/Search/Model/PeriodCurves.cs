using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Every lane's curve in one period.</summary>
internal sealed class PeriodCurves
{
    /// <summary>The least that a process stream adds to the deficit when none of its heat is placed, so that a tiny one is not overlooked.</summary>
    private const double LeastWeight = 0.1;

    public PeriodCurves(Plant plant, PeriodGoal goal, double leastApproach)
    {
        (Problem problem, Period period) = (plant.Problem, goal.Period);
        Stream[] streams = [.. period.FlowingStreams];
        Name = period.Name;
        MeanDuty = streams.Select(stream => stream.RequiredDuty).Where(duty => duty > 0).DefaultIfEmpty(streams.Select(stream => stream.Duty).DefaultIfEmpty(1).Average()).Average();
        Piped = [.. plant.Lanes.Select(_ => Curve.Absent)];
        Loose = [.. Piped];
        double ContributionOf(double? own) => Math.Max(leastApproach / 2, problem.ExchangerContributionOf(own));
        foreach (Stream stream in streams)
        {
            double required = stream.RequiredDuty;
            Piped[plant.LaneOf(stream.Name)] = new(stream, ContributionOf(stream.ApproachContribution))
            {
                Required = required,
                Weight = required > 0 ? Math.Max(1 / MeanDuty, LeastWeight / required) : 0,
                Slack = stream.TargetRange is null ? Tolerance.Piped * required : Math.Min(Tolerance.Piped * stream.Duty, Tolerance.Approach / 4 * (stream.HeatCapacityFlow ?? 0)),
            };
        }

        double yearShare = period.Duration / problem.Periods.Sum(other => other.Duration);
        foreach (Utility utility in problem.UtilitiesIn(period))
        {
            (int lane, double load) = (plant.LaneOf(utility.Name), goal.Utilities.GetValueOrDefault(utility.Name));
            Curve At(double duty, double required, bool isLoose) => duty <= 0 ? Curve.Absent : new(utility.AsStream(duty), ContributionOf(utility.ApproachContribution), isLoose)
            {
                Required = required,
                Weight = required > 0 ? 1 / MeanDuty : 0,
                Slack = Tolerance.Piped * Math.Max(required, MeanDuty),
                Price = yearShare * utility.Cost,
            };
            Piped[lane] = At(load, load, false);
            Loose[lane] = goal.IsFree ? At(2 * streams.Sum(stream => stream.Duty), 0, true) : At(load, load, true);
        }

        LevelRange = Math.Max(1, streams.Select(stream => Math.Abs(stream.Supply - stream.Target)).DefaultIfEmpty().Average());
    }

    public string Name { get; }

    /// <summary>By lane, for one that runs through pipes.</summary>
    public Curve[] Piped { get; }

    /// <summary>By lane, for a utility that has no pipes.</summary>
    public Curve[] Loose { get; }

    /// <summary>The heat, in kW, that makes a deficit of one.</summary>
    public double MeanDuty { get; }

    /// <summary>A typical temperature change, in kelvin, by which rows are scaled.</summary>
    public double LevelRange { get; }
}
