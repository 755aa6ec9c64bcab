using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Starts;

/// <summary>Repipes the streams of a network with its loads held still, to bring it near to keeping its approaches.</summary>
/// <remarks>It needs no linear program, so it is a quick start.</remarks>
internal sealed class OrderAnnealer(Candidate candidate, RandomSource random, WorkMeter meter)
{
    private const int MovesPerExchanger = 150;
    private const int MovesBetweenLooks = 16;

    /// <summary>In deficit for each period, at the start; and the part of that which is left at the end.</summary>
    private const double FirstTemperature = 0.03, Cooling = 1e-3;

    /// <summary>A split that gains nothing only makes the linear programs larger.</summary>
    private const double SplitPenalty = 1e-5;

    private readonly Candidate trial = new(candidate.Problem);
    private readonly Repiper repiper = new(candidate.Problem, random);

    /// <summary>By period: a typical stream's change in temperature, in kelvin.</summary>
    private readonly double[] spans = [.. candidate.Problem.Periods.Select(period => TypicalSpan(candidate.Problem, period))];

    public void Run(Deadline deadline)
    {
        Array.ForEach(candidate.Points, point => point.Tally());
        trial.CopyFrom(candidate);
        int moves = MovesPerExchanger * candidate.Exchangers;
        for (int move = 0; move < moves && (move % MovesBetweenLooks > 0 || !deadline.IsOver); move++)
        {
            var side = new Side(random.Next(candidate.Piping.Sides));
            int stream = candidate.Piping.StreamOf(side);
            double temperature = FirstTemperature * spans.Length * Math.Pow(Cooling, (double)move / moves);
            bool isAccepted = repiper.Rearrange(trial.Piping, side) && IsAcceptable(stream, temperature);
            CopyStream(isAccepted ? trial : candidate, isAccepted ? candidate : trial, stream);
        }
    }

    private static double TypicalSpan(DesignProblem problem, PeriodModel period)
    {
        IEnumerable<Curve> curves = period.Piped.Where((_, stream) => !problem.Streams[stream].IsUtility).Select(goal => goal.Curve);
        return Math.Max(1, curves.Where(curve => curve.Duty > 0).Select(curve => curve.Start - curve.End).DefaultIfEmpty().Average());
    }

    private static void CopyStream(Candidate from, Candidate to, int stream)
    {
        to.Piping.CopyStream(from.Piping, stream);
        for (int period = 0; period < from.Points.Length; period++)
        {
            foreach (Side side in from.Piping.SidesOn(stream))
            {
                to.Points[period][side] = from.Points[period][side];
            }
        }
    }

    private bool IsAcceptable(int stream, double temperature)
    {
        meter.AddLooks(spans.Length * candidate.Piping.SidesOn(stream).Length);
        foreach (OperatingPoint point in trial.Points)
        {
            Sharing.Apportion(point, stream);
        }

        return trial.Piping.KeepsBranchLimit(stream)
            && Excess(trial, stream) <= Excess(candidate, stream) + (temperature * random.Uphill());
    }

    /// <summary>
    /// The load over capacity on a stream, and more where the inlets cross, so that even a hopeless exchanger shows the way.
    /// </summary>
    private double Excess(Candidate network, int stream)
    {
        double excess = 0;
        foreach (Side side in network.Piping.SidesOn(stream))
        {
            excess += network.Piping.PlaceOf(side).Link.IsParallel ? SplitPenalty : 0;
            for (int period = 0; period < spans.Length; period++)
            {
                OperatingPoint point = network.Points[period];
                double load = point.Loads[side.Exchanger];
                Exchange exchange = point.ExchangeOf(side.Exchanger);
                if (load > 0 && load - Approach.Capacity(exchange) is > 0 and var over)
                {
                    double crossing = Math.Clamp(-(exchange.Hot.Level + exchange.Cold.Level) / spans[period], 0, 1);
                    excess += (over + (load * crossing)) / point.Period.MeanDuty;
                }
            }
        }

        return excess;
    }
}
