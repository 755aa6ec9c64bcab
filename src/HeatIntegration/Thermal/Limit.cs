namespace HeatIntegration.Thermal;

/// <summary>What sets a limit on an exchanger's load.</summary>
internal enum LimitCause
{
    Approach,
    Area,
    EndOfHotCurve,
    EndOfColdCurve,
}

/// <summary>A limit on an exchanger, taken as linear where it now runs: gradient x change &lt;= slack.</summary>
/// <param name="Cause">What sets it.</param>
/// <param name="Gradient">Of the quantity that is limited.</param>
/// <param name="Slack">How far that quantity may still rise.</param>
/// <param name="Beyond">How much further it could rise before the temperatures touch.</param>
internal readonly record struct Limit(LimitCause Cause, Gradient Gradient, double Slack, double Beyond = Curve.Endless)
{
    /// <summary>Keeps a branch from passing a place on its curve: load &lt;= share x (end - inlet).</summary>
    public static Limit AtEndOf(in Branch branch, double end, double load) => new(
        branch.Curve.IsHot ? LimitCause.EndOfHotCurve : LimitCause.EndOfColdCurve,
        Gradient.Seen(branch.Curve.IsHot, load: 1, inlet: branch.Share, share: branch.Inlet - end),
        branch.HeatUntil(end) - load);
}
