using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;

namespace HeatIntegration.Operability;

/// <summary>Looks through every period's uncertainty for the failure nearest to the stated figures. Not thread-safe.</summary>
internal sealed class IndexSearch(StandingNetwork network, int seed, Deadline deadline)
{
    /// <summary>How far beyond the index, in units of <see cref="Tolerance.Index"/>, a miss is large enough to tell what causes it, and to prove.</summary>
    private const double Clearly = 10, Provably = 100;

    private readonly StepProgram program = new(deadline);
    private readonly List<BoxSearch> boxes = [];
    private BoxSearch? nearest;
    private StopReason stopReason;

    public Failure? Failure => nearest?.Failure;

    public bool IsComplete => stopReason == StopReason.Completed;

    /// <summary>Glances at every period before it searches any, so that a search cut short has seen the worst of most.</summary>
    /// <param name="limit">The multiple up to which to search.</param>
    /// <param name="isAnyEnough">Whether to stop at the first stage that finds a failure.</param>
    /// <param name="progress">Told of each nearer failure.</param>
    public IndexSearch Run(double limit, bool isAnyEnough = false, IProgress<SearchProgress>? progress = null)
    {
        foreach (Period period in network.Problem.Periods.TakeWhile(_ => !deadline.IsOver && Failure?.Index != 0))
        {
            boxes.Add(new(new(network, new(period), seed, program, deadline), seed, deadline));
            boxes[^1].Glance(Failure?.Index ?? limit);
            Note(boxes[^1]);
        }

        foreach (BoxSearch box in boxes.OrderBy(box => box != nearest).TakeWhile(_ => !deadline.IsOver && !(isAnyEnough && Failure is not null)))
        {
            box.Search(Failure?.Index ?? limit);
            Note(box);
        }

        stopReason = deadline.Reason;
        return this;

        void Note(BoxSearch box)
        {
            nearest = box.Failure?.Index < (Failure?.Index ?? double.PositiveInfinity) ? box : nearest;
            progress?.Report(new("Flexibility", Failure?.Index, null, deadline.Elapsed));
        }
    }

    /// <summary>The point of the failure that asks the most within a multiple.</summary>
    public double[] WorstWithin(double multiple)
    {
        Failure failure = Failure!;
        double[] candidates = [multiple, Math.Min(multiple, failure.Seen)];
        return failure.At(
            candidates.Distinct()
                .FirstOrDefault(far => !nearest!.Tester.Thorough(failure.At(far)).Best.IsServed, Beyond(failure, Provably)));
    }

    /// <summary>The result of a run up to the cap.</summary>
    public Flexibility ToFlexibility()
    {
        bool isCovered = IsComplete && boxes.All(box => box.IsProven);
        if (Failure is not { } failure)
        {
            return new(IsComplete ? Flexibility.Cap : 0) { IsExact = isCovered, StopReason = stopReason };
        }

        double index = Math.Round(failure.Index, 5);
        double[] essence = Essence(failure);
        return new(index)
        {
            IsExact = isCovered && (failure.IsReversal || IsProvenToFail(failure)),
            Period = failure.Box.Period.Name,
            CriticalPoint = failure.Box.ConditionsAt(UncertaintyBox.Times(essence, index)),
            Direction = failure.Box.Describe(essence),
            Stream = failure.Stream,
            Limit = failure.Limit,
            StopReason = stopReason,
        };
    }

    private bool IsProvenToFail(Failure failure) =>
        nearest!.Tester.Thorough(failure.At(Beyond(failure, Provably))) is { Best.IsServed: false, IsProven: true };

    private static double Beyond(Failure failure, double steps) => failure.Index + (steps * Tolerance.Index * Math.Max(1, failure.Index));

    /// <summary>The failure's direction, with the quantities that play no part in it back at their stated values.</summary>
    private double[] Essence(Failure failure)
    {
        double[] direction = [.. failure.Direction];
        bool hasDirection = !failure.IsReversal && UncertaintyBox.Norm(direction) > 0;
        for (int index = 0; index < direction.Length && hasDirection && !deadline.IsOver; index++)
        {
            direction[index] = 0;
            bool matters = nearest!.Tester.Thorough(UncertaintyBox.Times(direction, Beyond(failure, Clearly))).Best.IsServed
                || deadline.IsOver;
            direction[index] = matters ? failure.Direction[index] : 0;
        }

        return direction;
    }
}
