namespace HeatIntegration.Retrofit;

/// <summary>One change to a network that stands.</summary>
/// <param name="Kind">The sort of change.</param>
/// <param name="Subject">The name of the stream for a split; else of the exchanger.</param>
/// <param name="Capital">What it costs once, not annualised.</param>
/// <param name="Description">The change in plain words.</param>
public sealed record RetrofitChange(ChangeKind Kind, string Subject, double Capital, string Description)
{
    /// <inheritdoc/>
    public override string ToString() => Description;
}
