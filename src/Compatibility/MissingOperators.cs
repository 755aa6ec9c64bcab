namespace HeatIntegration;

/// <summary>For the core alone: the compiler takes a second library's copy of an operator for a rival, even where it is internal.</summary>
internal static class MissingOperators
{
    extension(TimeSpan)
    {
        public static TimeSpan operator *(TimeSpan span, double factor) => new(checked((long)Math.Round(span.Ticks * factor)));

        public static TimeSpan operator *(double factor, TimeSpan span) => span * factor;

        public static TimeSpan operator /(TimeSpan span, double divisor) => new(checked((long)Math.Round(span.Ticks / divisor)));

        public static double operator /(TimeSpan span, TimeSpan other) => span.Ticks / (double)other.Ticks;
    }
}
