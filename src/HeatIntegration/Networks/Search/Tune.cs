using System.Globalization;

namespace HeatIntegration.Networks.Search;

internal static class Tune
{
    public static readonly bool Log = Get("log", 0) > 0;

    public static readonly double Trade = Get("trade", 0.15), Relative = Get("rel", 2), Reshare = Get("reshare", 0), Shrink = Get("shrink", 0.35), LoadReach = Get("lreach", 2), Far = Get("far", 0.4), Idle = Get("idle", 1), Blind = Get("blind", 0.3);

    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : value;
}
