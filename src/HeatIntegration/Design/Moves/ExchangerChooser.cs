using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Moves;

/// <summary>Chooses exchangers to add, by the prices of the last steps, and exchangers to remove.</summary>
internal sealed class ExchangerChooser(DesignProblem problem, RandomSource random, WorkMeter meter, ExchangerChooser.Appraisal appraise)
{
    /// <summary>The least factors by which chance may mark a partner's worth down, and a relieved exchanger's load.</summary>
    private const double WorthNoise = 0.6, LoadNoise = 0.3;

    /// <summary>An exchanger whose load fell by less than this part was not relieved, and counts so many times heavier.</summary>
    private const double LeastRelief = 1e-3, UnrelievedFactor = 6;

    private readonly OfferBook book = new(problem);
    private OperatingPoint focused = null!;

    /// <summary>What a new exchanger would be worth in one period, given the gain for each kW and the most that it could pass.</summary>
    public delegate double Appraisal(OperatingPoint point, in Exchange exchange, ExchangerType? type, double gain, double capacity);

    /// <summary>By period: what the exchanger added last promised.</summary>
    public double[] Promises { get; } = new double[problem.Periods.Length];

    /// <summary>Reads the prices of the period in which the next exchangers must promise something. Returns the number of slots.</summary>
    public int Survey(Candidate candidate, int period)
    {
        using PhaseTimers.Lap lap = meter.Time(Phase.Choose);
        focused = candidate.Points[period];
        book.Fill(candidate.Piping, focused);
        return book.All.Length;
    }

    /// <summary>Adds the most promising of some exchangers, idle, and returns its number; null where none promises anything.</summary>
    /// <param name="candidate">The one surveyed, which may have gained exchangers since.</param>
    /// <param name="draws">How many random slots to start from.</param>
    /// <param name="breadth">How many partners to try for each.</param>
    /// <param name="stream">A stream that it must be on; null for any.</param>
    public int? AddPromising(Candidate candidate, int draws, int breadth, int? stream = null)
    {
        using PhaseTimers.Lap lap = meter.Time(Phase.Choose);
        (Slot hot, Slot cold, double worth) = MostPromising(candidate, stream is { } own ? book.On(own) : book.All, draws, breadth);
        if (worth == 0)
        {
            return null;
        }

        for (int period = 0; period < Promises.Length; period++)
        {
            Promises[period] = WorthOf(candidate, candidate.Points[period], hot, cold);
        }

        int exchanger = candidate.Add(hot, cold);
        if (candidate.Piping.KeepsBranchLimit(hot.Stream) && candidate.Piping.KeepsBranchLimit(cold.Stream))
        {
            return exchanger;
        }

        candidate.Remove(exchanger);
        return null;
    }

    /// <summary>The least loaded of a few random exchangers.</summary>
    public int Light(Candidate candidate, int draws)
    {
        (int Exchanger, double Load) lightest = (0, double.PositiveInfinity);
        for (; draws > 0; draws--)
        {
            int exchanger = random.Next(candidate.Exchangers);
            double load = 0;
            foreach (OperatingPoint point in candidate.Points)
            {
                load += point.Loads[exchanger] / point.Period.MeanDuty;
            }

            lightest = load < lightest.Load ? (exchanger, load) : lightest;
        }

        return lightest.Exchanger;
    }

    /// <summary>An exchanger that is lightly loaded after another was added, and mostly one whose load fell.</summary>
    public int Relieved(Candidate before, Candidate after)
    {
        (int Exchanger, double Score) best = (0, double.PositiveInfinity);
        for (int exchanger = 0; exchanger < before.Exchangers; exchanger++)
        {
            double load = 0;
            double drop = 0;
            for (int period = 0; period < after.Points.Length; period++)
            {
                load += after.Points[period].Loads[exchanger];
                drop += Math.Max(0, before.Points[period].Loads[exchanger] - after.Points[period].Loads[exchanger]);
            }

            double score = load * (LoadNoise + random.NextDouble()) * (drop > LeastRelief * load ? 1 : UnrelievedFactor);
            best = score < best.Score ? (exchanger, score) : best;
        }

        return best.Exchanger;
    }

    private (Slot Hot, Slot Cold, double Worth) MostPromising(
        Candidate candidate, ReadOnlySpan<(Slot Slot, Offer Offer)> starts, int draws, int breadth)
    {
        (Slot Hot, Slot Cold, double Worth) best = default;
        for (; draws > 0 && !starts.IsEmpty; draws--)
        {
            (Slot slot, Offer offer) = starts[random.Next(starts.Length)];
            (Slot partner, double worth) = BestPartner(slot.Stream, offer, breadth);
            if (worth > 0)
            {
                (Slot hot, Slot cold) = problem.Streams[slot.Stream].IsHot ? (slot, partner) : (partner, slot);
                foreach (OperatingPoint point in candidate.Points)
                {
                    worth += point == focused ? 0 : WorthOf(candidate, point, hot, cold);
                }

                worth /= problem.WeightOf(hot.Stream, cold.Stream);
                best = worth > best.Worth ? (hot, cold, worth) : best;
            }
        }

        return best;
    }

    private (Slot Slot, double Worth) BestPartner(int stream, in Offer offer, int breadth)
    {
        ReadOnlySpan<(Slot Slot, Offer Offer)> partners = book.Facing(stream);
        (Slot Slot, double Worth) best = default;
        for (int count = 0; count < Math.Min(breadth, partners.Length); count++)
        {
            ref readonly (Slot Slot, Offer Offer) partner = ref partners[breadth < partners.Length ? random.Next(partners.Length) : count];
            if (offer.Value + partner.Offer.Value > 0 && problem.Allows(stream, partner.Slot.Stream))
            {
                double worth = WorthOf(focused, offer, partner.Offer, TypeOf(stream, partner.Slot.Stream)) * random.Between(WorthNoise, 1);
                best = worth > best.Worth ? (partner.Slot, worth) : best;
            }
        }

        return best;
    }

    private double WorthOf(Candidate candidate, OperatingPoint point, Slot hot, Slot cold) =>
        WorthOf(point, Offer.At(candidate.Piping, point, hot), Offer.At(candidate.Piping, point, cold), TypeOf(hot.Stream, cold.Stream));

    private ExchangerType? TypeOf(int one, int other) => problem.TypeOf(Math.Min(one, other), Math.Max(one, other));

    private double WorthOf(OperatingPoint point, in Offer one, in Offer other, ExchangerType? type)
    {
        Exchange exchange = Exchange.Between(one.Branch, other.Branch);
        double capacity = Math.Min(Approach.Capacity(exchange), Math.Min(one.Branch.Curve.Duty, other.Branch.Curve.Duty));
        return capacity > 0 && Offer.Gain(one, other) is > 0 and var gain ? appraise(point, exchange, type, gain, capacity) : 0;
    }
}
