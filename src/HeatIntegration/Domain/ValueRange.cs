namespace HeatIntegration.Domain;

/// <summary>The values between two ends, both included.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct ValueRange(double Low, double High);
