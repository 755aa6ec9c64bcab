using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Steps;

/// <summary>A limit that holds a step back.</summary>
/// <param name="Exchanger">The exchanger whose limit it is.</param>
/// <param name="Cause">What sets it.</param>
/// <param name="Worth">The gain from easing it by about its own size.</param>
internal readonly record struct BindingLimit(int Exchanger, LimitCause Cause, double Worth);
